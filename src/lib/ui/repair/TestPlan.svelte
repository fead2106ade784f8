<script lang="ts">
  import { TEST_STATES, type TestState } from '$lib/bench/faults/checks';
  import { m } from '../i18n';
  import { describeState } from './measuring-texts';

  const STATES = Object.keys(TEST_STATES) as TestState[];
</script>

<details>
  <summary>{m.repair_plan()}</summary>
  <p>{m.repair_plan_rig()}</p>
  <table>
    <tbody>
      {#each STATES as state (state)}
        {@const { name, how } = describeState(state)}
        <tr><th scope="row">{name}</th><td>{how}</td></tr>
      {/each}
    </tbody>
  </table>
</details>

<style>
  details {
    margin: 0.5rem 0;
    padding: 0 0.8rem;
    border-radius: var(--radius);
    background: var(--wash);
    font-size: 0.84rem;

    &[open] {
      padding-bottom: 0.1rem;
    }
  }

  summary {
    padding: 0.45rem 0;
    font-weight: 600;
    cursor: pointer;
  }

  p {
    margin: 0;
  }
</style>
