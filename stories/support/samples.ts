/** Colours that keep their contrast on the light page and on the dark one. */
export const colors = {
  red: 'var(--red)',
  blue: 'var(--blue)',
  green: 'var(--green)',
  yellow: 'var(--yellow)',
  wash: 'var(--wash)',
} as const

/** A small image that needs no server. */
export const sunImage: string = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><rect width="8" height="8" rx="2" fill="#58a6e8"/><circle cx="4" cy="4" r="2" fill="#ffd43b"/></svg>',
)}`

/** Prose to search in, a paragraph at a time. */
export const harbour: readonly string[] = [
  'The light on the northern pier was first lit in a wet November, and for a week the town came down each evening to watch it turn. The sea was rough that month. Boats that would have waited outside for daylight now came in after dark, one behind another, steering by the light.',
  'Its keeper lived in two rooms at the foot of the tower. He trimmed the wick at dusk, wound the clockwork at midnight, and wrote the state of the sea in a narrow green book. When the light was out for cleaning he hung a lantern from the rail, and the fishermen called it the little light.',
  'A café opened on the quay the next spring. It served crème brûlée to summer visitors and black coffee to everyone else, and its windows took the light once every twelve seconds. Regulars claimed that they could time an egg by it.',
  'One winter a whale followed the herring into the bay and stayed for nine days. Children were let out of school to see it. At night it rose near the pier, and each time the light passed over its back the crowd fell silent, as though the whale might take offence.',
  'Electric light came late. The engineers who brought it praised the old lens, measured it twice, and left it where it was. The new light reached four miles further out to sea, although several captains wrote to say that it looked colder.',
  'Storms took the railing three times and the door once. In the worst of them the sea broke clean over the pier, and the keeper spent the night on the stairs with a mop, a lamp and a loaf. The light did not miss a turn.',
  'Today no one lives in the tower. A sensor decides when the light is needed, and ships that know their place to a metre hardly glance at it. The green books are in the library, where anyone may look up the sea on the day they were born.',
  'Still, people walk out along the pier after supper. They stand with their backs to the wind until the light comes on, agree that it is earlier than last week, and go home by the light of the café.',
]
