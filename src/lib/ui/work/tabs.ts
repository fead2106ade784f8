// A courtesy between tabs: the one that works saves before another takes over. Safety does not
// rest on these messages but on store/lease.ts.

/** In milliseconds: for a sign of life, and then for the saving. */
const PATIENCE = { answer: 150, saving: 3000 };

interface Message {
  readonly learner: number;
  readonly says: 'let go' | 'saving' | 'saved';
}

function openChannel(): BroadcastChannel | undefined {
  try {
    return new BroadcastChannel('mfa-lab');
  } catch {
    // With storage denied there may be none.
    return undefined;
  }
}

export class Tabs {
  private channel: BroadcastChannel | undefined;
  private hear: ((message: Message) => void) | undefined;

  /** `letGo` returns nothing if this tab does not work for that learner. */
  listen(letGo: (learner: number) => Promise<void> | undefined): void {
    const channel = (this.channel ??= openChannel());
    channel?.addEventListener('message', async ({ data }: MessageEvent<Message>) => {
      if (data.says !== 'let go') return this.hear?.(data);
      const saving = letGo(data.learner);
      if (!saving) return;
      this.say({ ...data, says: 'saving' });
      await saving;
      this.say({ ...data, says: 'saved' });
    });
  }

  askToLetGo(learner: number): Promise<void> {
    return new Promise((resolve) => {
      let timer = setTimeout(resolve, PATIENCE.answer);
      this.hear = (message) => {
        if (message.learner !== learner) return;
        clearTimeout(timer);
        timer = setTimeout(resolve, message.says === 'saving' ? PATIENCE.saving : 0);
      };
      this.say({ learner, says: 'let go' });
    });
  }

  private say(message: Message): void {
    this.channel?.postMessage(message);
  }
}
