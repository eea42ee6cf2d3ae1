import { CircleAlert, SquareTerminal } from 'lucide-preact';
import { defineFeature } from '../../app/feature';
import { Console, Problems } from './panels';
import { ProblemWatch } from './problem-watch';

export default defineFeature({
  start: (session) => session.state(ProblemWatch).start(),
  bottom: [
    {
      id: 'problems',
      order: 0,
      label: 'Problems',
      icon: CircleAlert,
      component: Problems,
      count: (session) => session.state(ProblemWatch).problems.value?.length ?? 0,
    },
    {
      id: 'console',
      order: 10,
      label: 'Console',
      icon: SquareTerminal,
      component: Console,
      count: (session) => session.console.value.filter(({ level }) => level === 'error').length,
    },
  ],
  commands: [
    {
      id: 'problems.show',
      label: 'Show the problems',
      icon: CircleAlert,
      run: (session) => {
        session.state(ProblemWatch).check();
        session.bottomPanel.value = 'problems';
      },
    },
  ],
});
