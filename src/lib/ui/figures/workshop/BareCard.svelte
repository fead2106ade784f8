<!-- @component The card without its two-lead parts: sockets, connectors, lugs and polarity marks. -->
<script lang="ts">
  import BusConnector from '../../board/BusConnector.svelte';
  import CableHeader from '../../board/CableHeader.svelte';
  import { boxAround } from '../../board/geometry';
  import IcSocket from '../../board/IcSocket.svelte';
  import Laminate from '../../board/Laminate.svelte';
  import { DIL_SWITCH, JUMPERS, LUGS, PASSIVES, SOCKETS, SWITCHES } from '../../board/layout';
  import SolderLug from '../../board/SolderLug.svelte';

  const { fittedIc }: { fittedIc?: string } = $props();
  const ignore = (): void => {};
</script>

<Laminate />
<CableHeader connected={false} />
<BusConnector plugged={false} />
{#each LUGS as lug (lug.name)}<SolderLug {lug} />{/each}
{#each SOCKETS as socket (socket.name)}
  <IcSocket {socket} fitted={socket.name === fittedIc} onchange={ignore} onhover={ignore} />
{/each}

<!-- The board's own switch and jumpers work a bench, and there is none here. -->
<g fill="var(--silk)" font-size="2.8">
  <rect {...boxAround(DIL_SWITCH, DIL_SWITCH.outline.width, 11.6)} rx="0.6" fill="#b92b22" />
  <text x={DIL_SWITCH.outline.x + 3.6} y={DIL_SWITCH.y - 2.3}>OFF</text>
  {#each SWITCHES as { name, x, y } (name)}
    <rect {...boxAround({ x, y }, 3.6, 9)} rx="0.4" fill="#4a0f0b" />
    <rect {...boxAround({ x, y: y - 2.3 }, 3, 3.8)} rx="0.4" />
  {/each}
  {#each JUMPERS as { name, x, y } (name)}
    <text {x} y={y - 6.3}>{name}</text>
    {#each [y - 2.4, y + 5.2] as cy (cy)}
      <circle cx={x} {cy} r="0.85" fill="var(--hole)" stroke="var(--gold)" stroke-width="0.7" />
    {/each}
  {/each}
</g>

<g stroke="var(--silk)" stroke-width="0.3">
  {#each PASSIVES as { name, kind, x, y } (name)}
    {#if kind === 'tantalum'}<path d="M{x + 1.3} {y - 4.2}h1.4m-.7-.7v1.4" />{/if}
    {#if kind === 'diode'}<path d="M{x - 1.9} {y + 3.7}h3.8" />{/if}
  {/each}
</g>
