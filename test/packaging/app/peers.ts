// Uses each entry that needs an optional peer.
import { attachView } from "skerry/lit";
import { island as preactIsland } from "skerry/preact";
import { island as reactIsland } from "skerry/react";
import { island as svelteIsland } from "skerry/svelte";
import { island as vueIsland } from "skerry/vue";

// @ts-expect-error: not a context.
attachView(1);
// @ts-expect-error: not a component.
preactIsland(1);
// @ts-expect-error: not a component.
reactIsland(1);
// @ts-expect-error: not a component.
svelteIsland(1);
// @ts-expect-error: not a component.
vueIsland(1);
