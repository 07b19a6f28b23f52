import { cleanup } from '@testing-library/react'
import { afterEach, beforeEach, expect, vi } from 'vitest'

// Any message that a test has not claimed with `takeMessages` fails it, React's warnings included.
beforeEach(() => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  vi.spyOn(console, 'error').mockImplementation(() => {})
})

afterEach(() => {
  cleanup()
  expect([...vi.mocked(console.warn).mock.calls, ...vi.mocked(console.error).mock.calls]).toEqual([])
})
