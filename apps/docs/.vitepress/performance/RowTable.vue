<script setup lang="ts">
import { duration, isLoss, type Row, ratioOf, ratioText } from './published.ts';

defineProps<{ rows: Row[] }>();
</script>

<template>
  <table class="figures">
    <thead>
      <tr>
        <th class="text">Work</th>
        <th class="text">Peer</th>
        <th>Reuse</th>
        <th>Plain</th>
        <th>Floor</th>
        <th>Peer time</th>
        <th>Our time</th>
        <th>Copy</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(row, index) in rows" :key="index">
        <td class="text">
          {{ row.work }}
          <small v-if="row.setting !== 'one thread'">{{ row.setting }}</small>
        </td>
        <td class="text">{{ row.peer }}</td>
        <td :class="isLoss(row) ? 'slower' : 'faster'">{{ ratioText(ratioOf(row, 'reuse')) }}</td>
        <td>{{ ratioText(ratioOf(row, 'plain')) }}</td>
        <td>
          {{ row.floor }}
          <small v-if="row.floorColumn === 'plain'">in Plain</small>
          <small v-if="row.missed" class="slower">missed</small>
        </td>
        <td>{{ duration(row.peerTime) }}</td>
        <td>{{ duration(row.reuseTime) }}</td>
        <td>{{ ratioText(row.copyRatio) }}</td>
      </tr>
    </tbody>
  </table>
</template>
