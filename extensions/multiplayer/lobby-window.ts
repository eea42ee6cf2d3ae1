import type { Game } from '../../runtime/extension';
import { Party } from './party';
import { LIMITS, type LobbyPress } from './protocol';
import { Round } from './round';
import { playerWords } from './words';

const STYLE = `
.lobby{position:fixed;inset:0;display:flex;padding:8px;overflow:auto;background:#0009;font:16px/1.3 system-ui,sans-serif}
.lobby>div{display:grid;gap:10px;box-sizing:border-box;width:min(380px,100%);margin:auto;padding:16px;border-radius:18px;background:#fff;color:#1f2433;outline:0}
.lobby .row{display:flex;gap:8px;align-items:center}
.lobby .row>:first-child{flex:1;min-width:0}
.lobby h2,.lobby p,.lobby ul{margin:0}
.lobby h2{font-size:20px}
.lobby p:empty{display:none}
.lobby b{font:700 24px monospace;letter-spacing:.1em;overflow-wrap:anywhere;user-select:all}
.lobby ul{display:flex;flex-wrap:wrap;gap:6px;padding:0;list-style:none}
.lobby li{padding:6px 12px;border-radius:16px;background:#efecff;overflow-wrap:anywhere}
.lobby input,.lobby button{box-sizing:border-box;min-height:44px;min-width:44px;padding:0 14px;border:0;border-radius:12px;font:inherit;color:inherit}
.lobby input{width:100%;border:1px solid #85839b;background:#fff}
.lobby button{background:#e9e7f3;font-weight:700;cursor:pointer}
.lobby .main{background:#6349e0;color:#fff}
.lobby [role=alert]{color:#b81f38}`;

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string | false)[]
): HTMLElementTagNameMap[Tag] {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children.filter((child) => child !== false));
  return created;
}

const row = (...children: (Node | false)[]): HTMLElement => element('div', { className: 'row' }, ...children);

/** The ready window in which players meet. It shows the game's state, and what is pressed reaches the game as input. */
export class LobbyWindow {
  private readonly language = playerWords();
  private readonly card = element('div', { role: 'dialog', ariaLabel: this.language.words.title, tabIndex: -1 });
  private readonly backdrop = element('div', { className: 'lobby' }, element('style', {}, STYLE), this.card);
  private readonly name = this.field(this.language.words.name, LIMITS.nameLength);
  private readonly code = this.field(this.language.words.code, LIMITS.codeLength);
  private readonly players = element('ul', { ariaLive: 'polite' });
  private shown = { controls: '', players: '' };

  constructor(
    private readonly game: Game,
    private readonly send: (press: LobbyPress) => void,
  ) {
    const { backdrop, name, code, language } = this;
    Object.assign(backdrop, { lang: language.lang, dir: language.dir });
    backdrop.onkeydown = (event) => event.stopPropagation();
    name.oninput = () => this.press('name', name.value.trim());
    code.autocapitalize = 'characters';
    code.onkeydown = ({ key, isComposing }) => (key === 'Enter' && !isComposing ? this.join() : undefined);
  }

  sync(): void {
    const { backdrop, card, shown } = this;
    const round = this.game.state(Round);
    if (!round.showsLobby) {
      backdrop.remove();
      return;
    }
    const party = this.game.state(Party);
    const isNew = !backdrop.isConnected;
    if (isNew) document.body.append(backdrop);
    if (isNew) this.name.value = party.name;
    const controls = [party.state, party.isHost, party.code, party.failure, round.lobbyCanClose].join();
    const players = JSON.stringify(party.players);
    if (controls !== shown.controls) {
      const focused = card.contains(document.activeElement) ? document.activeElement : undefined;
      card.replaceChildren(...this.controlsFor(party, round));
      if (focused instanceof HTMLElement) (focused.isConnected ? focused : card).focus();
    }
    if (players !== shown.players) this.listPlayers(party);
    if (isNew && document.hasFocus()) card.focus();
    this.shown = { controls, players };
  }

  private controlsFor({ state, isHost, code, failure }: Party, { lobbyCanClose }: Round): HTMLElement[] {
    const { words } = this.language;
    const close = lobbyCanClose && Object.assign(this.button('close'), { ariaLabel: words.close, textContent: '✕' });
    const top = [row(element('h2', {}, words.title), close), this.name];
    const status = (text: string): HTMLElement => element('p', { role: 'status' }, text);
    if (state === 'connecting') return [...top, row(status(words.connecting), this.button('leave'))];
    if (state === 'in') {
      const copy = this.button('copy');
      copy.addEventListener('click', () => copy.prepend('✓ '), { once: true });
      const invitation = row(element('b', { dir: 'ltr', title: words.code }, code), copy);
      const next = isHost ? this.button('start', 'main') : status(words.waiting);
      return [...top, invitation, this.players, row(next, this.button('leave'))];
    }
    const join = element('button', { onclick: () => this.join() }, words.join);
    const reason = element('p', { role: 'alert' }, failure && words[failure]);
    return [...top, this.button('host', 'main'), row(this.code, join), reason];
  }

  private listPlayers({ players, me }: Party): void {
    const { words } = this.language;
    const items = players.map(({ number, name }) =>
      element('li', {}, element('bdi', {}, name || `${words.player} ${number}`), number === me && ` (${words.me})`),
    );
    this.players.replaceChildren(...items);
  }

  private join(): void {
    if (this.code.value.trim()) this.press('join', this.code.value);
    else this.code.focus();
  }

  private press(button: LobbyPress['button'], text = ''): void {
    this.send({ type: 'lobby', button, text });
  }

  private button(name: LobbyPress['button'], className = ''): HTMLElement {
    return element('button', { className, onclick: () => this.press(name) }, this.language.words[name]);
  }

  private field(label: string, maxLength: number): HTMLInputElement {
    return element('input', {
      placeholder: label,
      ariaLabel: label,
      maxLength,
      autocomplete: 'off',
      spellcheck: false,
    });
  }
}
