<script setup lang="ts">
import 'shapley-elements';
import 'shapley-elements/vue';
import { reactive, ref } from 'vue';

const x = ref(2);
const isShown = ref(true);
const range = reactive([-10, 10]);
const items = reactive(
  ['A', 'B', 'C'].map((name, index) => ({ name, position: [2 * index, 0, 0] })),
);

function reverse() {
  items.reverse().forEach((item, index) => (item.position = [2 * index, 0, 0]));
}
const level = (height: number) => () => height;
</script>

<template>
  <p>
    <output>{{ x }}</output>
    <button @click="x = 6">right</button>
    <button @click="reverse">reverse</button>
    <button @click="isShown = !isShown">toggle</button>
  </p>
  <template v-if="isShown">
    <geometry-board :xRange="range" :snap="1">
      <geo-point
        name="bound"
        :x="x"
        :y="4"
        @shapley-input="x = ($event.detail.value as { x: number }).x"
      />
      <geo-point name="free" :x="-5" :y="4" />
      <geo-function-graph :fn="level(-x)" />
      <geo-point v-for="({ name }, index) in items" :key="name" :name="name" :x="index" :y="-8" />
    </geometry-board>
    <gl-scene>
      <gl-mesh v-for="{ name, position } in items" :key="name" :name="name" :position="position">
        <gl-box-geometry />
        <gl-mesh-basic-material :color="name === 'A' ? 'red' : 'blue'" />
      </gl-mesh>
    </gl-scene>
  </template>
</template>
