paper: assa
parameters:
  file: null
  levels: [0.05, 0.1]
  tail: 0.1
  draws: 1000
  method: paper-remark
  seed: 5  # our choice
claims:
  - id: assa-s62-stays
    location: §6.2
    claim: The number of hospital stays
    published: "500"
    depends: [file]
  - id: assa-s62-male
    location: §6.2
    claim: The number of stays of males
    published: "244"
    depends: [file]
  - id: assa-s62-female
    location: §6.2
    claim: The number of stays of females
    published: "256"
    depends: [file]
  - id: assa-s62-male-largest
    location: §6.2
    claim: Costs of males above their VaR at 0.1
    published: "24"
    depends: [file, tail]
  - id: assa-s62-female-largest
    location: §6.2
    claim: Costs of females above their VaR at 0.1
    published: "25"
    depends: [file, tail]
  - id: assa-s62-male-remark
    location: Figure 15 and Remark 1
    claim: Remark 1's variant, which §6 is said to use, applies to the costs of males
    published: "true"
    depends: [file, levels]
  - id: assa-s62-female-remark
    location: Figure 15 and Remark 1
    claim: Remark 1's variant, which §6 is said to use, applies to the costs of females
    published: "true"
    depends: [file, levels]
    verdict: differs
    figure: constructions
    note: >-
      Their PELVE at 0.1 is 5.02, and a Pareto curve up to c1 ε1 allows at most 4.56 (Proposition 7), so
      we use Theorem 1's Case 5. The remark may mean only that the variant is used where it exists. We
      have not seen which curve the paper's figure shows.
  - id: assa-f16-female
    location: Figure 16
    claim: The simulated costs of females are distributed like the real ones
    published: similar
    between: [0.05, 1]
    reading: the p-value of a two-sample Kolmogorov-Smirnov test is at least 0.05
  - id: assa-f16-male
    location: Figure 16
    claim: The simulated costs of males are distributed like the real ones
    published: similar
    between: [0.05, 1]
    reading: the p-value of a two-sample Kolmogorov-Smirnov test is at least 0.05
  - id: assa-f17-heavier
    location: Figure 17
    claim: The simulated costs of females have a heavier tail than those of males
    published: heavier
    between: [1, 1000]
    reading: (99% quantile - median) / (median - minimum) of the draws, females over males, exceeds 1
