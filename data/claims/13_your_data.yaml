paper: none
parameters:
  file: null
  level: 0.05
  calibration_levels: [0.01, 0.05, 0.1]
other_parameters:
  column: null
  kind: null
  weights: null
  by: null
  group: null
  missing: []
  options: {}
  confidence: 0.95
  interval: null
  alphas: [0.0, 1.0, 2.0, 4.0]
  window: 500
  seed: 0
claims:
  - id: own-data-equation
    location: One level
    claim: The mean of the worst losses up to the equivalent ES level is VaR
    kind: theorem
    published: "0"
    within: 1.0e-9
    reading: gap between a weighted mean of the sorted losses and VaR, over the range of the losses
    control: PELVE replaced by e
    depends: [file, level]
  - id: own-data-units
    location: Side checks
    claim: PELVE is the same after a change of currency and a shift
    kind: theorem
    published: "0"
    within: 1.0e-9
    reading: relative gap between the two estimates
    depends: [file, level]
  - id: own-data-calibration
    location: Side checks
    claim: The calibrated law has the PELVE of the data at each level used
    kind: theorem
    published: "0"
    within: 1.0e-6
    reading: largest gap between its ES by quadrature and its VaR, over the range of the losses
    control: PELVE replaced by e at the smallest level
    depends: [file, calibration_levels]
  - id: own-data-bounds-rise
    location: From VaR to the worst case
    claim: The quantile bounds of the data never fall with their order, at any level drawn
    kind: theorem
    published: "true"
    depends: []
  - id: own-data-bound-es
    location: From VaR to the worst case
    claim: The quantile bound of order 1 is ES
    kind: theorem
    published: "0"
    within: 1.0e-9
    reading: gap between the minimum by a plain search and ES, over the range of the losses
    depends: [file]
  - id: own-data-bound-2
    location: From VaR to the worst case
    claim: The library's quantile bound of order 2 is the minimum that defines it
    kind: theorem
    published: "0"
    within: 1.0e-9
    reading: gap to the minimum by a plain search, over the range of the losses
    depends: [file]
