import { ALLOCATION } from "./allocation";
import { BRANCHES } from "./branches";
import { BUDGET } from "./budget";
import { PRODUCT_MIX } from "./product-mix";
import { PRODUCTION } from "./production";
import { SITES } from "./sites";
import type { Template } from "./template";
import { TRANSPORT } from "./transport";

/** In the order of the gallery. */
export const TEMPLATES: readonly Template[] = [TRANSPORT, PRODUCT_MIX, PRODUCTION, BUDGET, SITES, BRANCHES, ALLOCATION];
