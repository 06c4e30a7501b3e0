paper: assa
parameters:
  file: null
  levels: [0.05, 0.1]
  tail: 0.1
  draws: 1000
  method: paper-remark
  seed: 5  # our choice
other_parameters:
  column: null
  group_column: null
findings:
  - title: The construction without a flat piece does not exist for the women's hospital costs
    explanation: >-
      The paper says that its examples use a variant whose quantile function falls throughout. That variant
      needs PELVE at level 0.1 to be at most 4.56, and the women's is 5.02. We use the paper's main
      construction for them, which has a flat piece beyond the simulated tenth. The paper may have done the
      same; we have not seen its figure.
    consequence: detail
    claims: [assa-s62-female-remark]
    figure: constructions
coverage:
  Figure 15: [assa-s62-stays, assa-s62-male, assa-s62-female, assa-s62-*-remark]
  Figure 16: [assa-f16-*, assa-s62-*-largest]
  Figure 17: [assa-f17-heavier]
  Remark 1: [assa-s62-*-remark]
claims:
  - id: assa-s62-stays
    location: §6.2
    claim: The number of hospital stays
    published: "500"
    depends: [file]
    kind: number
  - id: assa-s62-male
    location: §6.2
    claim: The number of stays of males
    published: "244"
    depends: [file]
    kind: number
  - id: assa-s62-female
    location: §6.2
    claim: The number of stays of females
    published: "256"
    depends: [file]
    kind: number
  - id: assa-s62-male-largest
    location: §6.2
    claim: Costs of males above their VaR at 0.1
    published: "24"
    depends: [file, tail]
    kind: number
  - id: assa-s62-female-largest
    location: §6.2
    claim: Costs of females above their VaR at 0.1
    published: "25"
    depends: [file, tail]
    kind: number
  - id: assa-s62-male-remark
    location: Figure 15 and Remark 1
    claim: Remark 1's variant, which §6 is said to use, applies to the costs of males
    published: "true"
    depends: [file, levels]
    kind: words
  - id: assa-s62-female-remark
    location: Figure 15 and Remark 1
    claim: Remark 1's variant, which §6 is said to use, applies to the costs of females
    published: "true"
    kind: words
    depends: [file, levels]
    verdict: inconclusive
    figure: constructions
    turns_on: our reading of the remark, which may mean only that the variant is used where it exists
    note: Their PELVE at 0.1 is 5.02 and the variant allows at most 4.56, so we use Theorem 1's Case 5.
  - id: assa-f16-female
    location: Figure 16
    claim: The simulated costs of females are distributed like the real ones
    published: similar
    kind: words
    phrase: nearly
    reading: the mean absolute difference between simulated and real costs of equal rank, over the mean real cost
    control: PELVE replaced by e
    verdict: inconclusive
    note: The gap of 12% lies between the two limits for "similar".
  - id: assa-f16-male
    location: Figure 16
    claim: The simulated costs of males are distributed like the real ones
    published: similar
    kind: words
    phrase: nearly
    reading: the mean absolute difference between simulated and real costs of equal rank, over the mean real cost
    control: PELVE replaced by 6
    verdict: inconclusive
    turns_on: our seed, since other seeds put the gap on either side of 5%
  - id: assa-f17-heavier
    location: Figure 17
    claim: The simulated costs of females have a heavier tail than those of males
    published: heavier
    between: [1, 1000]
    reading: (99% quantile - median) / (median - minimum) of the draws, females over males, exceeds 1
    kind: words
  - id: own-tail-draws
    location: §6.2
    claim: With one seed, rvs with tail gives the draws of the paper's formula
    published: "true"
    kind: theorem
    depends: []
