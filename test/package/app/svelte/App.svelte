<script lang="ts">
  import 'shapley-elements';
  import 'shapley-elements/svelte';

  let x = $state(2);
  let isShown = $state(true);
  const range = $state([-10, 10]);
  const names = $state(['A', 'B', 'C']);
  const level = (height: number) => () => height;
</script>

<p>
  <output>{x}</output>
  <button onclick={() => (x = 6)}>right</button>
  <button onclick={() => names.reverse()}>reverse</button>
  <button onclick={() => (isShown = !isShown)}>toggle</button>
</p>
{#if isShown}
  <geometry-board xRange={range} snap={1}>
    <geo-point name="bound" {x} y={4} onshapley-input={({ detail }) => (x = (detail.value as { x: number }).x)}></geo-point>
    <geo-point name="free" x={-5} y={4}></geo-point>
    <geo-function-graph fn={level(-x)}></geo-function-graph>
    {#each names as name, index (name)}
      <geo-point {name} x={index} y={-8}></geo-point>
    {/each}
  </geometry-board>
  <gl-scene>
    {#each names as name, index (name)}
      <gl-mesh {name} position={[2 * index, 0, 0]}>
        <gl-box-geometry></gl-box-geometry>
        <gl-mesh-basic-material color={name === 'A' ? 'red' : 'blue'}></gl-mesh-basic-material>
      </gl-mesh>
    {/each}
  </gl-scene>
{/if}
