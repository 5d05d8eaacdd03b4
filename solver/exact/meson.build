solver_sources += files(
  'budget.c',
  'mip-glpk.c',
  'mip.c',
  'partition-branch.c',
  'partition-relax.c',
  'partition.c',
)
