import { defineExtension, type Game, onScene, parameter, type Task, type Variable } from '../../runtime/extension';

/** An event that sends on every step must not flood a server. */
const MAX_OPEN = 16;

class Exchange implements Task {
  done = false;

  constructor(
    readonly id: number,
    readonly request: { url: string; method: string; body: string; contentType: string },
    readonly response: Variable,
    readonly error: Variable,
  ) {}

  isDone(): boolean {
    return this.done;
  }

  /** `status` is 0 when no answer came. */
  finish(status: number, text: string): void {
    this.done = true;
    if (status > 0) this.response.text = text;
    this.error.text = status === 0 ? text : status >= 400 ? String(status) : '';
  }
}

/** The requests under way. The browser sends them, and each answer comes back as input, so a replay gets the same. */
export class Exchanges {
  open: Exchange[] = [];
  nextId = 1;

  constructor(private readonly game: Game) {}

  collect(): void {
    if (this.open.length === 0) return;
    const { devices } = this.game.input;
    for (const exchange of this.open) {
      const answer = devices.get(`answer ${exchange.id}`) as { status: number; text: string } | undefined;
      if (answer) exchange.finish(answer.status, answer.text);
      devices.delete(`answer ${exchange.id}`);
    }
    this.open = this.open.filter(({ done }) => !done);
  }
}

export default defineExtension({
  id: 'web',
  name: 'Web requests',
  description: 'Ask a web server for data, or send it some.',
  icon: 'globe',
  beforeObjects: ({ game }) => game.state(Exchanges).collect(),
  instructions: [
    onScene.task('request', {
      name: 'Send a web request',
      sentence: 'Send a {method} request to {address}, and put the answer in {response}',
      description: 'In a preview, Playloom asks you first. The server must allow requests from other sites (CORS).',
      keywords: 'http fetch api network',
      waits: 'optional',
      parameters: [
        parameter.text('address'),
        parameter.choice('method', ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS']),
        parameter.output('response', { label: 'Variable for the answer' }),
        parameter.output('error', { label: 'Variable for an error' }),
        parameter.text('body', { label: 'Text to send', default: '' }),
        parameter.text('contentType', { default: '' }),
      ],
      run: ({ game }, url, method, response, error, body, contentType) => {
        const exchanges = game.state(Exchanges);
        const exchange = new Exchange(
          exchanges.nextId++,
          { url, method: method.toUpperCase() || 'GET', body, contentType },
          response,
          error,
        );
        if (exchanges.open.length < MAX_OPEN) exchanges.open.push(exchange);
        else exchange.finish(0, 'Too many requests are under way');
        return exchange;
      },
    }),
  ],
});
