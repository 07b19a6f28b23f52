import { addons, type State } from 'storybook/manager-api'

addons.setConfig({
  layoutCustomisations: {
    // The playground has controls of its own, and needs the room.
    showPanel: ({ storyId }: State, shown: boolean): boolean => shown && !storyId?.startsWith('playground'),
  },
})
