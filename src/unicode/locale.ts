import { warn } from '../support/diagnostics.js'

/** A language with rules of its own: for the dot on `i`, or in German for umlauts. */
export type Language = 'tr' | 'az' | 'lt' | 'de'

// Greek has case rules too, but they only drop accents, which is for `accentSensitive` to decide.
const LANGUAGES: readonly Language[] = ['tr', 'az', 'lt', 'de']
// The character set or variant of a POSIX locale, as in `de_DE.UTF-8`, or the rest of a list.
const AFTER_TAG: RegExp = /[.@,;]/

/** The language of a locale such as `de-AT` or `de_AT`, if it can be read and has rules of its own. */
export function languageOf(locale: string | undefined): Language | undefined {
  if (!locale) return undefined
  try {
    // Untyped callers also pass an `Intl.Locale` or a list, whose string starts with a tag.
    const [tag] = String(locale).split(AFTER_TAG)
    const { language } = new Intl.Locale(tag.trim().replaceAll('_', '-'))
    return LANGUAGES.find((known) => known === language)
  } catch {
    warn("`locale` is ignored: it is not a language tag such as 'en-US'.")
    return undefined
  }
}
