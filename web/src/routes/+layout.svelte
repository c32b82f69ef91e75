<script lang="ts">
import '@fontsource-variable/inter/wght.css';
import '#lib/styles/tokens.css';
import '#lib/styles/base.css';
import '#lib/styles/controls.css';
import '#lib/styles/print.css';
import { setApi } from '#lib/api/api.ts';
import { Session, setSession } from '#lib/api/session.svelte.ts';
import { restoreTheme } from '#lib/shell/theme.ts';

let { children } = $props();

const session = setSession(new Session());
setApi(session.api);
restoreTheme();
void session.load();
</script>

{@render children()}
