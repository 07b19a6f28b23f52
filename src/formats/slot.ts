// The Markdown parser never sees a value, only its slot: a number between two noncharacters. It reads as a word
// to every rule of Markdown and of links, and no entity can spell it, so a source cannot forge one.

/** The character before a slot's number. */
export const SLOT_START: string = '\ufdd0'

/** The character after a slot's number. */
export const SLOT_END: string = '\ufdd1'

/** The pattern of a slot. */
export const SLOT: string = `${SLOT_START}\\d+${SLOT_END}`
