// A drive's sounds, made up and not recorded: noise that swells once a turn, and a knock a step.

const MOTOR_VOLUME = 0.05;
const STEP_VOLUME = 0.06;
/** In hertz. */
const MOTOR_PITCH = 420;
const STEP_PITCH = 1100;
/** In seconds. */
const TURN_TIME = 0.2;
const STEP_SPACING = 0.008;
const STEP_DECAY = 0.003;
const FADE = 0.05;
/** More steps between two frames are a fast-forward or another bench, and would only be a screech. */
const MOST_STEPS = 6;
/** In milliseconds. After this much silence the audio thread is put to rest. */
const REST_AFTER = 1000;

export class Synthesiser {
  private readonly motor: GainNode;
  private readonly noise: AudioBufferSourceNode;
  private speed = 0;
  private cylinders: readonly number[] = [];
  private resting: ReturnType<typeof setTimeout> | undefined;

  /** Undefined where there is no sound to be had. */
  static open(): Synthesiser | undefined {
    try {
      return new Synthesiser(new AudioContext());
    } catch {
      return undefined;
    }
  }

  private constructor(private readonly context: AudioContext) {
    this.motor = new GainNode(context, { gain: 0 });
    this.noise = new AudioBufferSourceNode(context, { buffer: rubbing(context), loop: true });
    const filter = new BiquadFilterNode(context, { type: 'bandpass', frequency: MOTOR_PITCH });
    this.noise.connect(filter).connect(this.motor).connect(context.destination);
    this.noise.start();
  }

  /** The speed is a share of full speed. */
  hum(speed: number): void {
    const { currentTime } = this.context;
    this.speed = speed;
    this.motor.gain.setTargetAtTime(speed * MOTOR_VOLUME, currentTime, FADE);
    this.noise.playbackRate.setTargetAtTime(speed, currentTime, FADE);
    this.stayAwake();
  }

  /** Knocks for each track that a head has moved since the last call. */
  follow(cylinders: readonly number[], audible: boolean): void {
    const moves = cylinders.map((now, drive) => Math.abs(now - (this.cylinders[drive] ?? now)));
    this.cylinders = cylinders;
    const steps = audible ? Math.min(MOST_STEPS, Math.max(...moves)) : 0;
    for (let step = 0; step < steps; step++) {
      this.knock(this.context.currentTime + step * STEP_SPACING);
    }
    if (steps > 0) this.stayAwake();
  }

  close(): void {
    clearTimeout(this.resting);
    this.context.close().catch(staySilent);
  }

  private knock(at: number): void {
    const { context } = this;
    const tone = new OscillatorNode(context, { type: 'triangle', frequency: STEP_PITCH });
    const envelope = new GainNode(context, { gain: STEP_VOLUME });
    envelope.gain.setTargetAtTime(0, at, STEP_DECAY);
    tone.connect(envelope).connect(context.destination);
    tone.start(at);
    tone.stop(at + FADE);
  }

  private stayAwake(): void {
    const { context } = this;
    clearTimeout(this.resting);
    if (context.state === 'suspended') context.resume().catch(staySilent);
    if (this.speed > 0) return;
    this.resting = setTimeout(() => context.suspend().catch(staySilent), REST_AFTER);
  }
}

/** A sound that cannot be played is no error. */
function staySilent(): void {}

/** Five turns of the disc rubbing in its jacket. */
function rubbing(context: AudioContext): AudioBuffer {
  const samplesATurn = Math.round(context.sampleRate * TURN_TIME);
  const buffer = context.createBuffer(1, 5 * samplesATurn, context.sampleRate);
  buffer.getChannelData(0).forEach((_, index, samples) => {
    const swell = 0.75 + 0.25 * Math.sin((2 * Math.PI * index) / samplesATurn);
    samples[index] = swell * (2 * Math.random() - 1);
  });
  return buffer;
}
