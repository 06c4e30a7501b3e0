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
other_parameters:
  seed: 0
coverage:
  Definition 1.1: [own-plain-var]
  Definition 1.2: [own-plain-pelve-n, barczy-shortfall-forms]
  Remark 1.3: [barczy-finite, barczy-coherent, barczy-shortfall-in-order]
  Definition 1.4: [own-plain-pelve-n]
  Definition 1.5: [own-plain-conditional, barczy-conditional-*]
  Definition 1.6: [own-plain-pelve-n]
  Remark 1.7: [barczy-distorted-*, own-distorted-pinelis]
  Proposition 2.1: [barczy-existence]
  Remark 2.2: [barczy-mean-below-var, barczy-monotone-in-order]
  Proposition 2.3: [barczy-uniqueness]
  Theorem 2.4: [barczy-location-scale, barczy-concave, barczy-convex, barczy-blend]
  Remark 2.5: [barczy-constant]
  Theorem 3.1: [barczy-convergence]
  Example 4.1: [barczy-uniform, barczy-infinite-beyond, barczy-shortfall-forms]
  Example 4.2: [barczy-exponential*, barczy-infinite-beyond, barczy-shortfall-forms]
  Example 4.3: [barczy-normal-*, barczy-shortfall-forms]
  Example 4.4: [barczy-pareto*, barczy-infinite-beyond, barczy-shortfall-forms]
  Definition 5.1: [barczy-gpd-relatives, barczy-excess-of-gpd]
  Remark 5.2: [barczy-gpd-relatives]
  Example 5.3: [barczy-generalized-pareto, barczy-shortfall-forms]
  Definition 5.4: [barczy-excess-of-*]
  Proposition 5.5: [barczy-excess-of-gpd]
  Proposition 5.6: [barczy-excess-of-excess]
  Proposition 5.7: [barczy-excess-var-es, barczy-excess-ratio-1]
  Proposition 5.8: [barczy-excess, barczy-excess-ratio]
  Definition 6.1: [barczy-tail-index, barczy-karamata]
  Definition 6.2: [barczy-tail-index, barczy-regular-variation]
  Theorem 6.3: [barczy-regular-variation]
  Remark 6.4: [barczy-tail-index, barczy-regular-variation]
  Lemma A.1: [barczy-finite]
  Remark A.2: It derives Lemma A.1 a second time, from a result in the literature, and states nothing new.
  Lemma A.3: [barczy-continuous]
  Lemma A.4: [barczy-strictly-monotone]
  Definition A.5: [barczy-comonotonic]
  Proposition A.6: [barczy-comonotonic]
  Lemma A.7: [barczy-shortfall-convergence]
  Remark A.8: It derives Lemma A.7 a second time, from a result in the literature, and states nothing new.
  Lemma C.1: [barczy-karamata]
  Table 1: [barczy-t1-*]
  Table 2: [barczy-t2-*]
  Figure 1: [barczy-f1-*]
claims:
  - id: barczy-monotone-in-order
    location: Remark 2.2
    claim: PELVE does not fall as the order rises
    kind: theorem
    published: "true"
    control: the orders in reverse
    depends: [level, max_order]
  - id: barczy-location-scale
    location: Theorem 2.4 (i)
    claim: PELVE of any order is free of location and scale
    kind: theorem
    published: "0"
    within: 1.0e-8
    reading: largest relative change on a sample
    control: a convex transformation
    depends: [level, max_order]
  - id: barczy-concave
    location: Theorem 2.4 (ii)
    claim: An increasing concave transformation does not raise PELVE
    kind: theorem
    published: "true"
    control: the convex transformation
    depends: [level, max_order]
  - id: barczy-convex
    location: Theorem 2.4 (iii)
    claim: An increasing convex transformation does not lower PELVE
    kind: theorem
    published: "true"
    control: the concave transformation
    depends: [level, max_order]
  - id: barczy-blend
    location: Theorem 2.4 (iv)
    claim: The PELVE of a blend of comonotonic losses lies between theirs
    kind: theorem
    published: "true"
    depends: [level, max_order]
  - id: barczy-convergence
    location: Theorem 3.1
    claim: PELVE_2 of Student's t tends to the normal law's
    kind: theorem
    published: "0"
    within: 1.0e-4
    reading: relative gap at 100,000 degrees of freedom, where the laws differ by terms of order 1e-5
    control: 100 degrees of freedom
    depends: [level]
  - id: barczy-uniform
    location: Example 4.1
    claim: PELVE_n of a uniform law is n + 1
    kind: theorem
    published: "0"
    within: 1.0e-8
    reading: largest relative gap between the two routes; the library promises 1e-8
    depends: [max_order]
  - id: barczy-exponential
    location: Example 4.2
    claim: PELVE_n of an exponential law is e to the n-th harmonic number
    kind: theorem
    published: "0"
    within: 1.0e-8
    reading: largest relative gap between the two routes; the library promises 1e-8
    depends: [max_order]
  - id: barczy-exponential-2
    location: Example 4.2
    claim: PELVE_2 of an exponential law
    kind: number
    published: "4.482"
    depends: []
  - id: barczy-normal-last-level
    location: Example 4.3
    claim: The last level at which a normal law has a finite PELVE_2
    kind: number
    published: "0.286"
    depends: []
  - id: barczy-normal-equation
    location: Equation 4.1
    claim: PELVE_2 of a normal law is the root of this equation
    kind: theorem
    published: "0"
    within: 1.0e-8
    reading: largest relative gap between the two routes; the library promises 1e-8
    depends: [normal_levels]
  - id: barczy-t1-0.1
    location: Table 1
    claim: PELVE_2 of a normal law at level 0.1
    kind: number
    published: "3.92217"
    depends: [normal_levels]
  - id: barczy-t1-0.05
    location: Table 1
    claim: PELVE_2 of a normal law at level 0.05
    kind: number
    published: "4.04082"
    depends: [normal_levels]
  - id: barczy-t1-0.01
    location: Table 1
    claim: PELVE_2 of a normal law at level 0.01
    kind: number
    published: "4.18527"
    depends: [normal_levels]
  - id: barczy-t1-0.005
    location: Table 1
    claim: PELVE_2 of a normal law at level 0.005
    kind: number
    published: "4.22188"
    depends: [normal_levels]
  - id: barczy-pareto
    location: Example 4.4
    claim: PELVE_n of a Pareto law is the printed alternating sum to the power alpha
    kind: theorem
    published: "0"
    within: 1.0e-8
    reading: largest relative gap between the two routes; the library promises 1e-8
    depends: [max_order, pareto_indices]
  - id: barczy-infinite-beyond
    location: Examples 4.1, 4.2 and 4.4
    claim: Just beyond the level 1/c, each of the constant PELVEs c is infinite
    kind: theorem
    published: "true"
    depends: [max_order, pareto_indices]
  - id: barczy-pareto-decreasing
    location: Inequality 4.3
    claim: PELVE_2 of a Pareto law falls with the tail index and stays above e^(3/2)
    kind: theorem
    published: "true"
    depends: []
  - id: barczy-pareto-limit
    location: Inequality 4.3
    claim: The limit of the Pareto PELVE_2, taken at the tail index 100,000
    kind: number
    published: "4.482"
    depends: []
  - id: barczy-t2-2-last-level
    location: Table 2
    claim: The last level at which Pareto(2) has a finite PELVE_2
    kind: number
    published: "9/64"
    between: [0.14062499900, 0.14062500100]
    reading: the printed fraction, give or take 1e-9
    depends: [pareto_indices]
  - id: barczy-t2-2-range-1
    location: Table 2
    claim: PELVE_2 of Pareto(2) in the first range of levels
    kind: number
    published: "7.112"
    rule: rounded-up
    depends: [pareto_indices]
  - id: barczy-t2-2-range-2
    location: Table 2
    claim: PELVE_2 of Pareto(2) in the second range of levels
    kind: number
    published: "inf"
    depends: [pareto_indices]
  - id: barczy-t2-2-range-3
    location: Table 2
    claim: PELVE_2 of Pareto(2) in the third range of levels
    kind: number
    published: "inf"
    depends: [pareto_indices]
  - id: barczy-t2-2-range-4
    location: Table 2
    claim: PELVE_2 of Pareto(2) in the fourth range of levels
    kind: number
    published: "inf"
    depends: [pareto_indices]
  - id: barczy-t2-10-last-level
    location: Table 2
    claim: The last level at which Pareto(10) has a finite PELVE_2
    kind: number
    published: "(171/200)^10"
    between: [0.20876666100, 0.20876666300]
    reading: the printed fraction, give or take 1e-9
    depends: [pareto_indices]
  - id: barczy-t2-10-range-1
    location: Table 2
    claim: PELVE_2 of Pareto(10) in the first range of levels
    kind: number
    published: "4.791"
    rule: rounded-up
    depends: [pareto_indices]
  - id: barczy-t2-10-range-2
    location: Table 2
    claim: PELVE_2 of Pareto(10) in the second range of levels
    kind: number
    published: "4.791"
    rule: rounded-up
    depends: [pareto_indices]
  - id: barczy-t2-10-range-3
    location: Table 2
    claim: PELVE_2 of Pareto(10) in the third range of levels
    kind: number
    published: "inf"
    depends: [pareto_indices]
  - id: barczy-t2-10-range-4
    location: Table 2
    claim: PELVE_2 of Pareto(10) in the fourth range of levels
    kind: number
    published: "inf"
    depends: [pareto_indices]
  - id: barczy-t2-30-last-level
    location: Table 2
    claim: The last level at which Pareto(30) has a finite PELVE_2
    kind: number
    published: "(1711/1800)^30"
    between: [0.21843646072, 0.21843646272]
    reading: the printed fraction, give or take 1e-9
    depends: [pareto_indices]
  - id: barczy-t2-30-range-1
    location: Table 2
    claim: PELVE_2 of Pareto(30) in the first range of levels
    kind: number
    published: "4.578"
    rule: rounded-up
    depends: [pareto_indices]
  - id: barczy-t2-30-range-2
    location: Table 2
    claim: PELVE_2 of Pareto(30) in the second range of levels
    kind: number
    published: "4.578"
    rule: rounded-up
    depends: [pareto_indices]
  - id: barczy-t2-30-range-3
    location: Table 2
    claim: PELVE_2 of Pareto(30) in the third range of levels
    kind: number
    published: "4.578"
    rule: rounded-up
    depends: [pareto_indices]
  - id: barczy-t2-30-range-4
    location: Table 2
    claim: PELVE_2 of Pareto(30) in the fourth range of levels
    kind: number
    published: "inf"
    depends: [pareto_indices]
  - id: barczy-generalized-pareto
    location: Example 5.3
    claim: PELVE_2 of a generalized Pareto law depends on its shape alone, as printed
    kind: theorem
    published: "0"
    within: 1.0e-8
    reading: largest relative gap between the two routes; the library promises 1e-8
    depends: [shapes]
  - id: barczy-excess
    location: Proposition 5.8
    claim: A generalized Pareto excess gives the same constant throughout the stated range of levels
    kind: theorem
    published: "0"
    within: 1.0e-8
    reading: largest relative gap between the two routes; the library promises 1e-8
    depends: [shapes, tail_mass]
  - id: barczy-excess-ratio
    location: Proposition 5.8
    claim: ES_2 / VaR has the printed limit (for shape 0, ES_2 - VaR is 3/2 of the scale)
    kind: theorem
    published: "0"
    within: 1.0e-2
    reading: largest relative gap at level 1e-12, where the slowest term, level^0.25, is 1e-3
    depends: [shapes, tail_mass]
  - id: barczy-regular-variation
    location: Theorem 6.3
    claim: PELVE_2 of a regularly varying law tends to the Pareto value
    kind: theorem
    published: "0"
    within: 1.0e-3
    reading: largest relative gap of three laws at level 1e-12, where their quantiles differ from Pareto's by at most about level^(1/3) = 1e-4
    control: the Pareto value of a tail index larger by 0.1
    depends: [tail_index]
  - id: barczy-estimator-weights
    location: Equations 7.1 and 7.2
    claim: The printed weights give the ES_2 of the sample's law
    kind: theorem
    published: "0"
    within: 1.0e-8
    reading: largest relative gap between the two routes; the library promises 1e-8
    depends: []
  - id: barczy-f1-truth
    location: §7, Figure 1
    claim: PELVE_2 of a normal law at level 0.05
    kind: number
    published: "4.040815"
    depends: [level]
  - id: barczy-f1-mean
    location: §7, Figure 1
    claim: The mean of 10,000 estimates from normal samples of size 5,000
    kind: number
    published: "4.046066"
    rule: simulation
    reading: both means are simulated, so the standard error is that of their difference
    figure: figure_1
    depends: [level, size, samples]
  - id: barczy-f1-close
    location: §7, Figure 1
    claim: The mean of the estimates is close to the true value
    kind: words
    published: "quite close"
    phrase: nearly
    reading: the relative gap between the two
    figure: figure_1
    control: the exponential law's value in place of the normal's
    depends: [level, size, samples]
  - id: barczy-f1-normal
    location: §7, Figure 1
    claim: The histogram of the estimates suggests a central limit theorem
    kind: words
    published: "a central limit theorem might hold"
    between: [0, 0.02]
    reading: the distribution function of the estimates is nowhere more than 0.02 from the fitted normal one; we have not seen the picture
    figure: figure_1
    control: estimates from samples of size 40
    depends: [level, size, samples]
  - id: barczy-gini
    location: Appendix B
    claim: The Gini Shortfall is (1 - 2 loading) ES + 2 loading ES_2
    kind: theorem
    published: "0"
    within: 1.0e-8
    reading: largest relative gap between the two routes; the library promises 1e-8
    depends: [level, loadings]
  - id: barczy-coherent
    location: Remark 1.3 (ii)
    claim: ES_n is monotone, subadditive, and moves with location and scale
    kind: theorem
    published: "true"
    reading: on ten random samples of twelve whole numbers, at 120 levels
    control: VaR in place of ES_n
    depends: [max_order]
  - id: barczy-shortfall-in-order
    location: Remark 1.3 (iii)
    claim: ES is at least VaR, and ES_n does not fall as the order rises
    kind: theorem
    published: "true"
    reading: on ten random samples of twelve whole numbers, at 120 levels
    control: the reverse inequalities
    depends: [max_order]
  - id: barczy-conditional-uniform
    location: §1, after Definition 1.5
    claim: Conditional PELVE equals PELVE of a uniform law
    kind: theorem
    published: "0"
    within: 1.0e-8
    reading: largest relative gap between the two routes; the library promises 1e-8
    control: the normal law
    depends: []
  - id: barczy-conditional-pareto
    location: §1, after Definition 1.5
    claim: Conditional PELVE equals PELVE of a Pareto law
    kind: theorem
    published: "0"
    within: 1.0e-8
    reading: largest relative gap between the two routes; the library promises 1e-8
    control: the normal law
    depends: []
  - id: barczy-conditional-excess
    location: §1, after Definition 1.5
    claim: Conditional PELVE equals PELVE on a generalized Pareto tail
    kind: theorem
    published: "0"
    within: 1.0e-8
    reading: largest relative gap between the two routes; the library promises 1e-8
    control: the normal law
    depends: []
  - id: barczy-distorted-shortfall
    location: Remark 1.7
    claim: The distortion 1 - (1 - u)^n gives ES_n
    kind: theorem
    published: "0"
    within: 1.0e-6
    reading: largest relative gap; the plain route is scipy's quad at its default of 1.5e-8, and a root magnifies that
    depends: [level]
  - id: barczy-distorted-pelve
    location: Remark 1.7
    claim: PELVE_n is the distorted PELVE of that distortion
    kind: theorem
    published: "0"
    within: 1.0e-6
    reading: largest relative gap; the plain route is scipy's quad at its default of 1.5e-8, and a root magnifies that
    depends: [level]
  - id: barczy-existence
    location: Proposition 2.1
    claim: PELVE_n is finite, and a root of ES_n = VaR, exactly if ES_n of the whole law is at most VaR
    kind: theorem
    published: "true"
    reading: against a search over all levels, on ten random samples of twelve whole numbers, at 120 levels
    control: the mean in place of ES_n of the whole law
    depends: [max_order]
  - id: barczy-mean-below-var
    location: Remark 2.2 (i)
    claim: Where PELVE_n is finite, the mean is at most VaR
    kind: theorem
    published: "true"
    reading: on ten random samples of twelve whole numbers, at 120 levels
    control: the levels at which it is infinite
    depends: [max_order]
  - id: barczy-uniqueness
    location: Proposition 2.3
    claim: The number of roots of ES_n = VaR, unless the tail is flat
    kind: theorem
    published: "1"
    reading: the largest count of zeros and changes of sign, on ten random samples of twelve whole numbers, at 120 levels
    control: flat tails
    depends: [max_order]
  - id: barczy-constant
    location: Remark 2.5
    claim: PELVE_2 after a constant transformation, which is convex and yet lowers it
    kind: theorem
    published: "1"
    within: 1.0e-8
    reading: the least multiplier on a grid at which the plain integral is at most VaR
    control: the normal loss before the transformation
    depends: []
  - id: barczy-shortfall-forms
    location: Examples 4.1 to 4.4 and 5.3
    claim: ES_n of the uniform, exponential and Pareto laws, and ES_2 of the normal and generalized Pareto, are as printed
    kind: theorem
    published: "0"
    within: 1.0e-8
    reading: largest relative gap between the two routes; the library promises 1e-8
    depends: [max_order]
  - id: barczy-gpd-relatives
    location: Remark 5.2
    claim: A generalized Pareto law is a shifted Pareto law, or an exponential one for shape 0
    kind: theorem
    published: "0"
    within: 1.0e-8
    reading: largest relative gap from scipy's distributions
    depends: []
  - id: barczy-excess-of-gpd
    location: Proposition 5.5
    claim: The excess of a generalized Pareto law over u has the same shape, and the scale beta + kappa u
    kind: theorem
    published: "0"
    within: 1.0e-8
    reading: largest relative gap from scipy's distributions
    control: the scale left as it was
    depends: [shapes]
  - id: barczy-excess-of-excess
    location: Proposition 5.6
    claim: A generalized Pareto excess over u gives one over any higher v, with scale beta + kappa (v - u)
    kind: theorem
    published: "0"
    within: 1.0e-8
    reading: largest relative gap from scipy's distributions
    control: the scale left as it was
    depends: [shapes, tail_mass]
  - id: barczy-excess-var-es
    location: Proposition 5.7
    claim: VaR and ES on a generalized Pareto tail are as printed
    kind: theorem
    published: "0"
    within: 1.0e-8
    reading: largest relative gap between the two routes; the library promises 1e-8
    depends: [shapes, tail_mass]
  - id: barczy-excess-ratio-1
    location: Proposition 5.7
    claim: ES / VaR has the printed limit (for shape 0, ES - VaR is the scale)
    kind: theorem
    published: "0"
    within: 1.0e-2
    reading: largest relative gap at level 1e-12, where the slowest term, level^0.25, is 1e-3
    depends: [shapes, tail_mass]
  - id: barczy-tail-index
    location: Remark 6.4
    claim: The tails of Pareto and generalized Pareto laws vary regularly, with index -alpha and -1/kappa
    kind: theorem
    published: "0"
    within: 1.0e-8
    reading: largest relative gap in the exponent at 1e12. We read the index as that of the survival function (Definition 6.1); Definition 6.2 gives the law the opposite sign
    depends: []
  - id: barczy-finite
    location: Lemma A.1
    claim: A finite mean makes every ES_n finite
    kind: theorem
    published: "true"
    reading: for Student's t with 1.05 degrees of freedom, at levels 0.01 and 1
    control: 1 degree of freedom, and so no mean
    depends: [max_order]
  - id: barczy-continuous
    location: Lemma A.3
    claim: ES_n is continuous and monotone in the level
    kind: theorem
    published: "true"
    reading: on ten random samples of twelve whole numbers, at 120 levels
    control: VaR in place of ES_n
    depends: [max_order]
  - id: barczy-strictly-monotone
    location: Lemma A.4
    claim: ES_n is strictly monotone in the level, unless the tail is flat
    kind: theorem
    published: "true"
    reading: on ten random samples of twelve whole numbers, at 120 levels
    control: flat tails
    depends: [max_order]
  - id: barczy-comonotonic
    location: Proposition A.6
    claim: ES_n adds up over comonotonic losses
    kind: theorem
    published: "0"
    within: 1.0e-8
    reading: largest relative gap on ten random samples of twelve whole numbers, at 120 levels
    control: independent losses
    depends: [max_order]
  - id: barczy-shortfall-convergence
    location: Lemma A.7
    claim: ES_n converges along a uniformly integrable sequence of laws that converges
    kind: theorem
    published: "0"
    within: 1.0e-4
    reading: the relative effect of a loss of sqrt(m) with chance 1/m at m = 1e12, which is at most n / (level sqrt(m))
    control: a loss of m with chance 1/m, which is not uniformly integrable
    depends: [max_order]
  - id: barczy-karamata
    location: Lemma C.1
    claim: Near 0, the mean of a regularly varying f from 0 to x is f(x) / (kappa + 1)
    kind: theorem
    published: "0"
    within: 1.0e-2
    reading: largest relative gap for f(v) = v^kappa log(1/v) at 1e-100, where the next term is 1 / (230 (kappa + 1)) and kappa is at least -0.5
    control: the limit 1 / (kappa + 2)
    depends: []
  - id: own-coverage-normal-1
    location: Intervals
    claim: Coverage of 95% delta-method intervals of order 1 in normal samples
    kind: theorem
    published: "0.95"
    between: [0.93, 0.97]
    reading: four standard errors of a share in 2,000 samples
    depends: [level, size, confidence, coverage_samples]
  - id: own-coverage-normal-2
    location: Intervals
    claim: Coverage of 95% delta-method intervals of order 2 in normal samples
    kind: theorem
    published: "0.95"
    between: [0.93, 0.97]
    reading: four standard errors of a share in 2,000 samples
    depends: [level, size, confidence, samples]
  - id: own-coverage-t5-1
    location: Intervals
    claim: Coverage of 95% delta-method intervals of order 1 in t(5) samples
    kind: theorem
    published: "0.95"
    between: [0.93, 0.97]
    reading: four standard errors of a share in 2,000 samples
    depends: [level, size, confidence, coverage_samples]
  - id: own-coverage-t5-2
    location: Intervals
    claim: Coverage of 95% delta-method intervals of order 2 in t(5) samples
    kind: theorem
    published: "0.95"
    between: [0.93, 0.97]
    reading: four standard errors of a share in 2,000 samples
    depends: [level, size, confidence, coverage_samples]
  - id: own-exponential-scatter
    location: Intervals
    claim: Sample size times the variance of exponential PELVE estimates is (e^2 - 2e) / level
    kind: theorem
    published: "39.05"
    rule: simulation
    depends: [level, size, coverage_samples]
  - id: own-exponential-width
    location: Intervals
    claim: The widths of the delta-method intervals imply the same variance
    kind: theorem
    published: "39.05"
    within: 1.95
    reading: 5% of the limit, for the bias of a density estimated from 250 tail observations
    depends: [level, size, coverage_samples, confidence]
  - id: own-coverage-bootstrap
    location: Intervals
    claim: Coverage of 95% block-bootstrap intervals for PELVE_2 when large moves cluster
    kind: theorem
    published: "0.95"
    rule: simulation
    control: the delta method's intervals
    depends: [level, confidence, series, series_length, persistence]
  - id: own-plain-var
    location: Definition 1.1
    claim: The library's VaR is the least value that is exceeded with at most the level's probability
    kind: theorem
    published: "true"
    reading: by counting, on ten random samples of twelve whole numbers, at 120 levels
    control: a strict inequality
    depends: []
  - id: own-plain-pelve-n
    location: Definitions 1.2 and 1.6
    claim: The plain ES_n and PELVE_n agree with the library's, for a normal law and orders 1 to 3
    kind: theorem
    published: "0"
    within: 1.0e-6
    reading: largest relative gap; the plain route is scipy's quad at its default of 1.5e-8, and a root magnifies that
    depends: [level]
  - id: own-plain-conditional
    location: Definition 1.5
    claim: The plain conditional PELVE of a normal law agrees with the library's
    kind: theorem
    published: "0"
    within: 1.0e-6
    reading: largest relative gap; the plain route is scipy's quad at its default of 1.5e-8, and a root magnifies that
    control: the usual PELVE
    depends: [level]
  - id: own-distorted-pinelis
    location: Remark 1.7
    claim: Pinelis's mixture (4.9), scaled, is the distorted shortfall of real order alpha
    kind: theorem
    published: "0"
    within: 1.0e-8
    reading: largest relative gap between the two routes; the library promises 1e-8
    depends: [level]
