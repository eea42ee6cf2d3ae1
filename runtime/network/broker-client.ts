import type { MqttClient } from 'mqtt';
import { UserError } from '../project/message';
import { newSecret } from './secrets';
import type { BrokerState } from './types';

const RETRY_MILLISECONDS = 2000;

export interface BrokerListener {
  state(state: BrokerState): void;
  packet(bytes: Uint8Array): void;
}

export function checkBrokerAddress(address: string): void {
  if (/^wss?:\/\/[^/]/i.test(address) && URL.canParse(address)) return;
  throw new UserError('“{{address}}” is not the address of a broker, which starts with wss:// or ws://.', { address });
}

/** An MQTT connection that keeps coming back. It counts as connected once its subscriptions are in place. */
export class BrokerClient {
  state: BrokerState = 'connecting';
  private client: MqttClient | undefined;
  /** What the present connection has, and whether a change to that awaits the broker's answer. */
  private subscription = { topics: [] as string[], isChanging: false };

  constructor(
    private readonly connect: typeof import('mqtt').connect,
    private readonly address: string,
    private topics: string[],
    private readonly listener: BrokerListener,
  ) {}

  /** Drops the connection, if there is one, and makes a new one. */
  start(): void {
    this.client?.end(true);
    try {
      this.client = this.open();
    } catch {
      // A secure page may not open a plain WebSocket, and is told so at once.
      this.report('unreachable');
    }
  }

  listenTo(topics: string[]): void {
    this.topics = topics;
    if (this.client?.connected) this.subscribe(this.client);
  }

  publish(topic: string, bytes: Uint8Array): void {
    if (this.state === 'connected') this.client?.publish(topic, bytes as Buffer);
  }

  close(): void {
    const { client } = this;
    this.client = undefined;
    client?.end(!client.connected);
  }

  private open(): MqttClient {
    const client = this.connect(this.address, {
      clientId: `p${newSecret().replace(/[-_]/g, '0')}`,
      reconnectPeriod: RETRY_MILLISECONDS * (1 + Math.random() / 2),
      reconnectOnConnackError: true,
      connectTimeout: 10_000,
      resubscribe: false,
      queueQoSZero: false,
      timerVariant: 'native',
    });
    const report = (state: BrokerState): void => {
      if (client === this.client) this.report(state);
    };
    client.on('connect', () => {
      if (client !== this.client) return;
      this.subscription = { topics: [], isChanging: false };
      this.subscribe(client);
    });
    client.on('message', (_, bytes) => this.listener.packet(bytes));
    // The broker's own answers have numbers for codes; failures of the network have names, or none.
    client.on('error', (error) => 'code' in error && typeof error.code === 'number' && report('refused'));
    client.on('close', () => this.state !== 'refused' && report('unreachable'));
    return client;
  }

  /** One change at a time, because a broker may finish two out of order and so leave us deaf. */
  private subscribe(client: MqttClient): void {
    const { subscription, topics } = this;
    if (subscription.isChanging) return;
    const missing = topics.filter((topic) => !subscription.topics.includes(topic));
    const stale = subscription.topics.filter((topic) => !topics.includes(topic));
    const changedTo = (now: string[]) => (error?: Error | null) => {
      if (client !== this.client || subscription !== this.subscription || !client.connected) return;
      subscription.isChanging = false;
      if (error) return this.report('refused');
      subscription.topics = now;
      this.subscribe(client);
    };
    subscription.isChanging = missing.length + stale.length > 0;
    if (missing.length > 0) client.subscribe(missing, changedTo([...subscription.topics, ...missing]));
    else if (stale.length > 0) client.unsubscribe(stale, changedTo(topics));
    else this.report('connected');
  }

  private report(state: BrokerState): void {
    if (state === this.state && state !== 'connected') return;
    this.state = state;
    this.listener.state(state);
  }
}
