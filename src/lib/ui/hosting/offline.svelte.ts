// The page's side of the service worker.
import { dev, version } from '$app/environment';
import { asset } from '$app/paths';
import type { WorkerRequest } from '../../../offline/release';

/** In milliseconds. The page's own files come first. */
const HEAD_START = 3000;
const RETRY_TIME = 2 * 60_000;
const UPDATE_TIME = 60 * 60_000;
/** A bench that is still loading. */
const BUSY = '[aria-busy=true]';

export type Readiness = 'loading' | 'ready' | 'failed' | 'insecure' | 'unavailable';

/** Chromium's `beforeinstallprompt`. */
interface InstallOffer extends Event {
  prompt(): Promise<unknown>;
}

function tell(worker: ServiceWorker, request: WorkerRequest, ports: MessagePort[] = []): void {
  worker.postMessage(request, ports);
}

function hasWholeCache(worker: ServiceWorker): Promise<boolean> {
  const { port1, port2 } = new MessageChannel();
  tell(worker, { kind: 'check', version }, [port2]);
  return new Promise((resolve) => (port1.onmessage = ({ data }) => resolve(data as boolean)));
}

async function leaves(worker: ServiceWorker | null, state: ServiceWorkerState): Promise<void> {
  while (worker?.state === state)
    await new Promise((resolve) => worker.addEventListener('statechange', resolve, { once: true }));
}

class Offline {
  readiness = $state<Readiness>('loading');
  /** A newer release, downloaded in full. */
  update = $state.raw<ServiceWorker | null>(null);
  installOffer = $state.raw<InstallOffer | null>(null);
  installed = $state(false);
  private timer: ReturnType<typeof setTimeout> | undefined;

  start(): void {
    this.installed = matchMedia('(display-mode: standalone)').matches;
    addEventListener('appinstalled', () => (this.installed = true));
    addEventListener('beforeinstallprompt', (event) => {
      event.preventDefault();
      this.installOffer = event as InstallOffer;
    });
    if (!isSecureContext) this.readiness = 'insecure';
    else if (dev || !('serviceWorker' in navigator)) this.readiness = 'unavailable';
    else {
      addEventListener('online', () => this.refreshIn(HEAD_START));
      this.refreshIn(HEAD_START);
    }
  }

  async install(): Promise<void> {
    const offer = this.installOffer;
    this.installOffer = null;
    await offer?.prompt();
  }

  /** Other tabs go on with their own release. */
  async switchToUpdate(): Promise<void> {
    if (this.update) tell(this.update, { kind: 'take-over' });
    await leaves(this.update, 'installed');
    location.reload();
  }

  private refreshIn(time: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(async () => {
      const isWaiting = document.readyState !== 'complete' || document.querySelector(BUSY);
      if (isWaiting) return this.refreshIn(HEAD_START);
      this.readiness = await this.refresh().catch(() => 'failed' as const);
      this.refreshIn(this.readiness === 'failed' ? RETRY_TIME : UPDATE_TIME);
    }, time);
  }

  private async refresh(): Promise<Readiness> {
    const registration = await navigator.serviceWorker.register(asset('/service-worker.js'));
    // A browser that is told to block service workers may answer with nothing.
    if (!registration) return 'unavailable';
    registration.onupdatefound = () => void this.noteUpdate(registration);
    if (registration.active) {
      void this.noteUpdate(registration);
      // Offline, there is no update to be had.
      registration.update().catch(() => undefined);
    }
    const worker = registration.active ?? registration.waiting ?? registration.installing;
    await leaves(worker, 'installing');
    if (!worker || worker.state === 'redundant') return 'failed';
    return (await hasWholeCache(worker)) ? 'ready' : 'failed';
  }

  private async noteUpdate(registration: ServiceWorkerRegistration): Promise<void> {
    if (!registration.active) return;
    await leaves(registration.installing, 'installing');
    this.update = registration.waiting ?? this.update;
  }
}

/** There is one service worker, however many pages come and go. */
export const offline = new Offline();
