import '@fontsource-variable/nunito';
import '../ui/tokens.css';
import '../ui/base.css';
import { render } from 'preact';
import { openStorage } from '../storage/copies/project-copies';
import { App } from './app';
import { receiveFiles } from './given-files';
import { applyLanguage } from './language';
import { announceRecovery } from './recovery';
import { applyTheme } from './theme';
import { keepInstalled } from './updates';

applyTheme();
Promise.allSettled([applyLanguage(), openStorage()]).then(() => {
  render(<App />, document.getElementById('app') as HTMLElement);
  announceRecovery();
  receiveFiles();
});
if (import.meta.env.PROD) keepInstalled();
