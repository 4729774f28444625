import * as inlinery from 'inlinery/browser';

globalThis.inlinery = inlinery;
