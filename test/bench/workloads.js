const filter = process.argv[2] ?? ''

/** Those of `workloads`, which are arrays that start with a name, whose name holds the filter of the command line. */
export function chosen(workloads) {
  const found = workloads.filter(([name]) => name.includes(filter))
  if (found.length) return found
  throw new Error(`No workload has "${filter}" in its name: ${workloads.map(([name]) => name).join('; ')}.`)
}
