<script lang="ts">
import { onMount } from 'svelte';
import { getSession } from '#lib/api/session.svelte.ts';
import { goto } from '$app/navigation';

const session = getSession();
const worksTheQueue = session.may('REVIEW') && !session.may('ADMINISTER');

onMount(() => void goto(worksTheQueue ? '/queue' : '/applications', { replace: true }));
</script>
