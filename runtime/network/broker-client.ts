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
    if (this.client?.connected) this.client.unsubscribe(this.topics);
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
    client.on('connect', () => this.subscribe(client));
    client.on('message', (_, bytes) => this.listener.packet(bytes));
    // The broker's own answers have numbers for codes; failures of the network have names, or none.
    client.on('error', (error) => 'code' in error && typeof error.code === 'number' && report('refused'));
    client.on('close', () => this.state !== 'refused' && report('unreachable'));
    return client;
  }

  private subscribe(client: MqttClient): void {
    client.subscribe(this.topics, (error) => {
      if (client === this.client && client.connected) this.report(error ? 'refused' : 'connected');
    });
  }

  private report(state: BrokerState): void {
    if (state === this.state && state !== 'connected') return;
    this.state = state;
    this.listener.state(state);
  }
}
