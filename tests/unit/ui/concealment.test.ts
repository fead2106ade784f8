import { describe, expect, it } from 'vitest';
import { FDC_PASSIVES } from '$lib/cards/fdc/passives';
import { DRAWINGS } from '$lib/cards/fdc/schematic';
import { PAD_AT, PADS } from '$lib/ui/board/layout';
import { jobsAt } from '$lib/ui/repair-tools/jobs';
import { figuresFor, partOn, pointOn } from '$lib/ui/schematic/fault/places';
import { tapsOf } from '$lib/ui/schematic/live/traces';
import { DebuggerDesk } from '$lib/ui/worker/desks/debugger-desk';
import { SurfaceDesk } from '$lib/ui/worker/desks/surface-desk';
import { WiresDesk } from '$lib/ui/worker/desks/wires-desk';
import { play } from '../support/script';

describe('the desks of a concealed bench', () => {
  it('tell the level under a tip, and not that of the rest of its net', () => {
    const bench = play('setup bench\nfault open IC8.24\nconceal on');
    const desk = new WiresDesk(() => bench);
    const points = ['IC8.24', 'IC1.1', 'IC2.6', 'fdc:A0'];
    expect(desk.read(points)).toEqual([null, null, null, null]);
    play('probe IC8.24\nmeter red IC1.1\nmagnifier IC2.6', bench);
    expect(desk.read(points)).toEqual(['open', 'H', null, null]);
    play('probe off\nmeter red off\nscope ch2 IC2.6', bench);
    expect(desk.read(points)).toEqual([null, null, 'L', null]);
    play('conceal off', bench);
    expect(desk.read(points)).not.toContain(null);
  });

  it('keep the memory and the diskette to themselves', () => {
    const bench = play('setup computer\ndisk A formatted\npower on');
    const [memory, surface] = [new DebuggerDesk(() => bench), new SurfaceDesk(() => bench)];
    const look = () => [
      memory.memory(0, 4) !== null,
      surface.news('A', 0, []).changed.size > 0,
      surface.bytes({ drive: 'A', side: 0, cylinder: 0 }, 0).length > 0,
    ];
    expect(look()).toEqual([true, true, true]);
    play('conceal on', bench);
    expect(look()).toEqual([false, false, false]);
  });
});

describe('the places for tools and marks', () => {
  it('include both leads of every soldered part on the board, and of every drawn one', () => {
    const drawn = Object.values(DRAWINGS).flatMap(tapsOf);
    for (const part of Object.keys(FDC_PASSIVES)) {
      const leads = [`${part}.1`, `${part}.2`];
      expect(leads.filter((lead) => !PAD_AT.has(lead))).toEqual([]);
      if (figuresFor([part], [])[0] === 'board') continue;
      expect(drawn.map(({ point }) => point)).toEqual(expect.arrayContaining(leads));
    }
  });

  it('let a fault be marked at any point of the card, and at any drawn part', () => {
    for (const { point } of PADS) {
      const [figure] = figuresFor([point], []);
      if (figure in DRAWINGS) expect(pointOn(figure, point), point).toBeDefined();
    }
    expect(figuresFor(['IC3.16', 'cable'], [])).toEqual(['supply', 'board']);
    expect(partOn(figuresFor(['R9'], [])[0], 'R9', [])).toHaveLength(1);
  });

  it('offer the iron only the jobs that can be done there', () => {
    const jobs = (place) => jobsAt(place, ['IC2']).map(({ how }) => how);
    expect(jobs('IC2')).toEqual(['replace']);
    expect(jobs('R9.1')).toEqual(['replace', 'resolder', 'cut']);
    expect(jobs('IC3.1')).toEqual(['resolder', 'cut']);
    expect(jobs('cable.8')).toEqual(['resolder', 'cut', 'turn-cable']);
  });
});
