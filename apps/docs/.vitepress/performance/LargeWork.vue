<script setup lang="ts">
import { digits, published } from './published.ts';
</script>

<template>
  <p v-if="published.limits.length === 0">These were not measured.</p>
  <table v-else class="figures">
    <thead>
      <tr>
        <th class="text">Work</th>
        <th class="text">Result</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="limit in published.limits" :key="limit.name">
        <td class="text">{{ limit.work }}</td>
        <td class="text">
          <div v-for="{ label, value, unit, ceiling } in limit.figures" :key="label">
            {{ label }}: {{ digits(value, 3) }} {{ unit }}
            <template v-if="ceiling !== undefined">(at most {{ digits(ceiling, 3) }})</template>
          </div>
          <small v-if="limit.missed" class="slower">missed</small>
        </td>
      </tr>
    </tbody>
  </table>
</template>
