const REQUESTS: readonly string[] = [
  'GET /tides/today',
  'GET /berths/free',
  'POST /berths/book',
  'GET /café/menu',
  'GET /weather',
  'POST /dues/pay',
  'GET /charts/north',
]

/** The log of a server, with one line a second. */
export function sampleLog(lineCount: number): string {
  return Array.from({ length: lineCount }, (_, index) => {
    const time = new Date(index * 1000).toISOString().slice(11, 19)
    const request = REQUESTS[((index * index + index / 3) % REQUESTS.length) | 0]
    if (index % 9973 === 12) return `${time} ERROR ${request} timeout after 30000 ms`
    return `${time} ${index % 13 === 5 ? 'WARN ' : 'INFO '} ${request} in ${(index * 37) % 211} ms`
  }).join('\n')
}
