import '@fontsource-variable/nunito';
import '../ui/tokens.css';
import '../ui/base.css';
import { render } from 'preact';
import { openDatabase } from '../storage/database';
import { App } from './app';
import { receiveFiles } from './given-files';
import { applyLanguage } from './language';
import { applyTheme } from './theme';
import { keepInstalled } from './updates';

applyTheme();
Promise.allSettled([applyLanguage(), openDatabase()]).then(() => {
  render(<App />, document.getElementById('app') as HTMLElement);
  receiveFiles();
});
if (import.meta.env.PROD) keepInstalled();
