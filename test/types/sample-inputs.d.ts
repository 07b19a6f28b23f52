// What the samples in the docs take from the app around them.
declare const text: string
declare const source: string
declare const query: string
declare const userName: string
