format: jb-book
root: book/index
parts:
  - caption: Begin
    chapters:
      - file: book/bench
      - file: book/basics
      - file: book/start
      - file: book/calculators
  - caption: For the rebuilder
    chapters:
      - file: book/bearings
      - file: book/preload
      - file: book/tolerances
      - file: book/lubrication
      - file: book/mounting
      - file: book/workshop
      - file: book/vibration
      - file: book/damage
  - caption: For the spindle designer
    chapters:
      - file: book/stiffness
      - file: book/speed
      - file: book/life
      - file: book/selection
      - file: book/inside
      - file: book/preload-at-speed
      - file: book/heat
      - file: book/spindle-design
      - file: book/rollers
      - file: book/designer
  - caption: For the machine builder
    chapters:
      - file: book/screw-drives
      - file: book/screw-axis
  - caption: For the trainer
    chapters:
      - file: book/course/trainer
      - file: book/course/formulas
  - caption: Reference
    chapters:
      - file: book/reference/glossary
      - file: book/reference/symbols
      - file: book/reference/products
      - file: book/reference/ring-sizes
      - file: book/reference/parts
      - file: book/reference/rollers
      - file: book/validation
      - file: book/reference/errata
      - file: book/reference/sources
      - file: book/installing
      - file: book/reference/api
