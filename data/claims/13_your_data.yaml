paper: none
parameters:
  file: null
  level: 0.05
  calibration_levels: [0.01, 0.05, 0.1]
claims:
  - id: own-data-equation
    location: One level
    claim: The mean of the worst losses up to the equivalent ES level is VaR
    published: "0"
    within: 1.0e-9
    reading: gap between a weighted mean of the sorted losses and VaR, over the range of the losses
    depends: [file, level]
  - id: own-data-units
    location: The whole curve
    claim: PELVE is the same after a change of currency and a shift
    published: "0"
    within: 1.0e-9
    reading: relative gap between the two estimates
    depends: [file, level]
  - id: own-data-calibration
    location: A law with the same PELVE
    claim: The calibrated law has the PELVE of the data at each level used
    published: "0"
    within: 1.0e-6
    reading: largest gap between its ES by quadrature and its VaR, over the range of the losses
    depends: [file, calibration_levels]
  - id: own-data-bounds-rise
    location: From VaR to the worst case
    claim: The quantile bounds of the data rise with their order at every level drawn
    published: "true"
    depends: []
  - id: own-data-bound-es
    location: From VaR to the worst case
    claim: The quantile bound of order 1 is ES
    published: "0"
    within: 1.0e-9
    reading: gap between the two, over the range of the losses
    depends: []
