<script setup lang="ts">
import { digits, published } from './published.ts';

const { hardware, versions, date, seconds } = published;

function size(bytes: number): string {
  const power = Math.floor(Math.log2(bytes) / 10);
  return `${digits(bytes / 1024 ** power, 3)} ${['B', 'KiB', 'MiB', 'GiB', 'TiB'][power]}`;
}

const facts: Record<string, string> = {
  Processor: `${hardware.cores} cores of ${hardware.cpu}`,
  Memory: [
    size(hardware.memoryBytes),
    ...hardware.caches.map((c) => `${c.name} ${size(c.bytes)}`),
  ].join(', '),
  System: `${hardware.os}; huge pages: ${hardware.hugePages}`,
  Versions: Object.entries(versions)
    .map((pair) => pair.join('\u00a0'))
    .join(', '),
  Measured: `${date.slice(0, 10)}; each time is a mean over at least ${seconds} s`,
};
</script>

<template>
  <table class="figures">
    <tbody>
      <tr v-for="(fact, name) in facts" :key="name">
        <th class="text" scope="row">{{ name }}</th>
        <td class="text">{{ fact }}</td>
      </tr>
    </tbody>
  </table>
</template>
