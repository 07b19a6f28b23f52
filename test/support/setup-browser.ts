import { beforeEach } from 'vitest'
import { commands } from 'vitest/browser'

// The pointer stays where a test leaves it, from file to file too, and whatever is rendered there next is hovered.
beforeEach(async () => {
  await commands.parkPointer()
})
