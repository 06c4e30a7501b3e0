paper: barczy
# The seed is left out: a simulated claim has to hold on any seed.
parameters:
  level: 0.05
  max_order: 5
  normal_levels: [0.1, 0.05, 0.01, 0.005]
  pareto_indices: [2.0, 10.0, 30.0]
  shapes: [-0.5, 0.0, 0.25, 0.5]
  tail_mass: 0.4
  tail_index: 3.0
  loadings: [0.0, 0.25, 0.5, 1.0]
  size: 5000
  samples: 10000
  confidence: 0.95
  coverage_samples: 2000
  series: 200
  series_length: 2000
  persistence: 0.95
claims:
  - id: barczy-monotone-in-order
    location: Remark 2.2
    claim: PELVE does not fall as the order rises
    published: "true"
    depends: [level, max_order]
  - id: barczy-location-scale
    location: Theorem 2.4 (i)
    claim: PELVE of any order is free of location and scale
    published: "0"
    within: 1.0e-8
    reading: largest relative change on a sample
    depends: [level, max_order]
  - id: barczy-concave
    location: Theorem 2.4 (ii)
    claim: An increasing concave transformation does not raise PELVE
    published: "true"
    depends: [level, max_order]
  - id: barczy-convex
    location: Theorem 2.4 (iii)
    claim: An increasing convex transformation does not lower PELVE
    published: "true"
    depends: [level, max_order]
  - id: barczy-blend
    location: Theorem 2.4 (iv)
    claim: The PELVE of a blend of comonotonic losses lies between theirs
    published: "true"
    depends: [level, max_order]
  - id: barczy-convergence
    location: Theorem 3.1
    claim: PELVE_2 of Student's t tends to the normal law's
    published: "0"
    within: 1.0e-4
    reading: relative gap at 100,000 degrees of freedom, where the laws differ by terms of order 1e-5
    depends: [level]
  - id: barczy-uniform
    location: Example 4.1
    claim: PELVE_n of a uniform law is n + 1
    published: "0"
    within: 1.0e-8
    reading: largest relative gap between the two routes; the library promises 1e-8
    depends: [max_order]
  - id: barczy-exponential
    location: Example 4.2
    claim: PELVE_n of an exponential law is e to the n-th harmonic number
    published: "0"
    within: 1.0e-8
    reading: largest relative gap between the two routes; the library promises 1e-8
    depends: [max_order]
  - id: barczy-exponential-2
    location: Example 4.2
    claim: PELVE_2 of an exponential law
    published: "4.482"
    depends: []
  - id: barczy-normal-last-level
    location: Example 4.3
    claim: The last level at which a normal law has a finite PELVE_2
    published: "0.286"
    depends: []
  - id: barczy-normal-equation
    location: Equation 4.1
    claim: PELVE_2 of a normal law is the root of this equation
    published: "0"
    within: 1.0e-8
    reading: largest relative gap between the two routes; the library promises 1e-8
    depends: [normal_levels]
  - id: barczy-t1-0.1
    location: Table 1
    claim: PELVE_2 of a normal law at level 0.1
    published: "3.92217"
    depends: [normal_levels]
  - id: barczy-t1-0.05
    location: Table 1
    claim: PELVE_2 of a normal law at level 0.05
    published: "4.04082"
    depends: [normal_levels]
  - id: barczy-t1-0.01
    location: Table 1
    claim: PELVE_2 of a normal law at level 0.01
    published: "4.18527"
    depends: [normal_levels]
  - id: barczy-t1-0.005
    location: Table 1
    claim: PELVE_2 of a normal law at level 0.005
    published: "4.22188"
    depends: [normal_levels]
  - id: barczy-pareto
    location: Example 4.4
    claim: PELVE_n of a Pareto law is the printed alternating sum to the power alpha
    published: "0"
    within: 1.0e-8
    reading: largest relative gap between the two routes; the library promises 1e-8
    depends: [max_order, pareto_indices]
  - id: barczy-infinite-beyond
    location: Examples 4.1, 4.2 and 4.4
    claim: Just beyond the level 1/c, each of the constant PELVEs c is infinite
    published: "true"
    depends: [max_order, pareto_indices]
  - id: barczy-pareto-decreasing
    location: Inequality 4.3
    claim: PELVE_2 of a Pareto law falls with the tail index and stays above e^(3/2)
    published: "true"
    depends: []
  - id: barczy-pareto-limit
    location: Inequality 4.3
    claim: The limit of the Pareto PELVE_2, taken at the tail index 100,000
    published: "4.482"
    depends: []
  - id: barczy-t2-2-last-level
    location: Table 2
    claim: The last level at which Pareto(2) has a finite PELVE_2
    published: "9/64"
    between: [0.14062499900, 0.14062500100]
    reading: the printed fraction, give or take 1e-9
    depends: [pareto_indices]
  - id: barczy-t2-2-range-1
    location: Table 2
    claim: PELVE_2 of Pareto(2) in the first range of levels
    published: "7.112"
    rule: rounded-up
    depends: [pareto_indices]
  - id: barczy-t2-2-range-2
    location: Table 2
    claim: PELVE_2 of Pareto(2) in the second range of levels
    published: "inf"
    depends: [pareto_indices]
  - id: barczy-t2-2-range-3
    location: Table 2
    claim: PELVE_2 of Pareto(2) in the third range of levels
    published: "inf"
    depends: [pareto_indices]
  - id: barczy-t2-2-range-4
    location: Table 2
    claim: PELVE_2 of Pareto(2) in the fourth range of levels
    published: "inf"
    depends: [pareto_indices]
  - id: barczy-t2-10-last-level
    location: Table 2
    claim: The last level at which Pareto(10) has a finite PELVE_2
    published: "(171/200)^10"
    between: [0.20876666100, 0.20876666300]
    reading: the printed fraction, give or take 1e-9
    depends: [pareto_indices]
  - id: barczy-t2-10-range-1
    location: Table 2
    claim: PELVE_2 of Pareto(10) in the first range of levels
    published: "4.791"
    rule: rounded-up
    depends: [pareto_indices]
  - id: barczy-t2-10-range-2
    location: Table 2
    claim: PELVE_2 of Pareto(10) in the second range of levels
    published: "4.791"
    rule: rounded-up
    depends: [pareto_indices]
  - id: barczy-t2-10-range-3
    location: Table 2
    claim: PELVE_2 of Pareto(10) in the third range of levels
    published: "inf"
    depends: [pareto_indices]
  - id: barczy-t2-10-range-4
    location: Table 2
    claim: PELVE_2 of Pareto(10) in the fourth range of levels
    published: "inf"
    depends: [pareto_indices]
  - id: barczy-t2-30-last-level
    location: Table 2
    claim: The last level at which Pareto(30) has a finite PELVE_2
    published: "(1711/1800)^30"
    between: [0.21843646072, 0.21843646272]
    reading: the printed fraction, give or take 1e-9
    depends: [pareto_indices]
  - id: barczy-t2-30-range-1
    location: Table 2
    claim: PELVE_2 of Pareto(30) in the first range of levels
    published: "4.578"
    rule: rounded-up
    depends: [pareto_indices]
  - id: barczy-t2-30-range-2
    location: Table 2
    claim: PELVE_2 of Pareto(30) in the second range of levels
    published: "4.578"
    rule: rounded-up
    depends: [pareto_indices]
  - id: barczy-t2-30-range-3
    location: Table 2
    claim: PELVE_2 of Pareto(30) in the third range of levels
    published: "4.578"
    rule: rounded-up
    depends: [pareto_indices]
  - id: barczy-t2-30-range-4
    location: Table 2
    claim: PELVE_2 of Pareto(30) in the fourth range of levels
    published: "inf"
    depends: [pareto_indices]
  - id: barczy-generalized-pareto
    location: Example 5.3
    claim: PELVE_2 of a generalized Pareto law depends on its shape alone, as printed
    published: "0"
    within: 1.0e-8
    reading: largest relative gap between the two routes; the library promises 1e-8
    depends: [shapes]
  - id: barczy-excess
    location: Proposition 5.8
    claim: A generalized Pareto excess gives the same constant throughout the stated range of levels
    published: "0"
    within: 1.0e-8
    reading: largest relative gap between the two routes; the library promises 1e-8
    depends: [shapes, tail_mass]
  - id: barczy-excess-ratio
    location: Proposition 5.8
    claim: ES_2 / VaR has the printed limit (for shape 0, ES_2 - VaR is 3/2 of the scale)
    published: "0"
    within: 1.0e-2
    reading: largest relative gap at level 1e-12, where the slowest term, level^0.25, is 1e-3
    depends: [shapes, tail_mass]
  - id: barczy-regular-variation
    location: Theorem 6.3
    claim: PELVE_2 of a regularly varying law tends to the Pareto value
    published: "0"
    within: 1.0e-3
    reading: largest relative gap of three laws at level 1e-12, where their quantiles differ from Pareto's by at most about level^(1/3) = 1e-4
    depends: [tail_index]
  - id: barczy-estimator-weights
    location: Equations 7.1 and 7.2
    claim: The printed weights give the ES_2 of the sample's law
    published: "0"
    within: 1.0e-8
    reading: largest relative gap between the two routes; the library promises 1e-8
    depends: []
  - id: barczy-f1-truth
    location: §7, Figure 1
    claim: PELVE_2 of a normal law at level 0.05
    published: "4.040815"
    depends: [level]
  - id: barczy-f1-mean
    location: §7, Figure 1
    claim: The mean of 10,000 estimates from normal samples of size 5,000
    published: "4.046066"
    rule: simulation
    reading: both means are simulated, so the standard error is that of their difference
    figure: figure_1
    depends: [level, size, samples]
  - id: barczy-f1-close
    location: §7, Figure 1
    claim: The mean of the estimates is close to the true value
    published: "quite close"
    between: [-0.01, 0.01]
    reading: a relative gap of at most 1%
    figure: figure_1
    depends: [level, size, samples]
  - id: barczy-f1-normal
    location: §7, Figure 1
    claim: The histogram of the estimates suggests a central limit theorem
    published: "a central limit theorem might hold"
    between: [0, 0.02]
    reading: the distribution function of the estimates is nowhere more than 0.02 from the fitted normal one; we have not seen the picture
    figure: figure_1
    depends: [level, size, samples]
  - id: barczy-gini
    location: Appendix B
    claim: The Gini Shortfall is (1 - 2 loading) ES + 2 loading ES_2
    published: "0"
    within: 1.0e-8
    reading: largest relative gap between the two routes; the library promises 1e-8
    depends: [level, loadings]
  - id: own-coverage-normal-1
    location: Intervals
    claim: Coverage of 95% delta-method intervals of order 1 in normal samples
    published: "0.95"
    between: [0.93, 0.97]
    reading: four standard errors of a share in 2,000 samples
    depends: [level, size, confidence, coverage_samples]
  - id: own-coverage-normal-2
    location: Intervals
    claim: Coverage of 95% delta-method intervals of order 2 in normal samples
    published: "0.95"
    between: [0.93, 0.97]
    reading: four standard errors of a share in 2,000 samples
    depends: [level, size, confidence, samples]
  - id: own-coverage-t5-1
    location: Intervals
    claim: Coverage of 95% delta-method intervals of order 1 in t(5) samples
    published: "0.95"
    between: [0.93, 0.97]
    reading: four standard errors of a share in 2,000 samples
    depends: [level, size, confidence, coverage_samples]
  - id: own-coverage-t5-2
    location: Intervals
    claim: Coverage of 95% delta-method intervals of order 2 in t(5) samples
    published: "0.95"
    between: [0.93, 0.97]
    reading: four standard errors of a share in 2,000 samples
    depends: [level, size, confidence, coverage_samples]
  - id: own-exponential-scatter
    location: Intervals
    claim: Sample size times the variance of exponential PELVE estimates is (e^2 - 2e) / level
    published: "39.05"
    rule: simulation
    depends: [level, size, coverage_samples]
  - id: own-exponential-width
    location: Intervals
    claim: The widths of the delta-method intervals imply the same variance
    published: "39.05"
    within: 1.95
    reading: 5% of the limit, for the bias of a density estimated from 250 tail observations
    depends: [level, size, coverage_samples, confidence]
  - id: own-coverage-bootstrap
    location: Intervals
    claim: Coverage of 95% block-bootstrap intervals for PELVE_2 when large moves cluster
    published: "0.95"
    rule: simulation
    depends: [level, confidence, series, series_length, persistence]
