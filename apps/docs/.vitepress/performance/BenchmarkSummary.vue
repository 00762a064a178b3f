<script setup lang="ts">
import { published, ratioText } from './published.ts';
</script>

<template>
  <table class="figures">
    <thead>
      <tr>
        <th class="text">Against</th>
        <th>Reuse</th>
        <th>Plain</th>
        <th>Median</th>
        <th>Slower in</th>
        <th>Floor</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="summary in published.summaries" :key="summary.id">
        <td class="text">
          {{ summary.title }}
          <small>{{ summary.statistic }}</small>
        </td>
        <td :class="summary.ratio < 1 ? 'slower' : 'faster'">{{ ratioText(summary.ratio) }}</td>
        <td>{{ ratioText(summary.plainRatio) }}</td>
        <td>{{ ratioText(summary.medianRatio) }}</td>
        <td>{{ summary.losses.length }} of {{ summary.cases }}</td>
        <td>{{ summary.floor }} <small v-if="summary.missed" class="slower">missed</small></td>
      </tr>
    </tbody>
  </table>
  <details>
    <summary>Which cases count</summary>
    <ul>
      <li v-for="{ id, title, rule } in published.summaries" :key="id">
        <b>{{ title }}.</b> {{ rule }}
      </li>
    </ul>
  </details>
</template>
