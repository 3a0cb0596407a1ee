title: "Homework 4: trusses and frames"
course: Statics
date: Week 6
instructions: >
  Draw a free-body diagram for every step. Give each force to three significant figures,
  and say whether a member is in tension (T) or compression (C).

roster: roster.csv          # a variant for each student; or `variants: 30`; or neither
seed: 1                     # another seed draws other numbers
formats: [pdf]              # pdf, html, tex, md, text
paper: a4                   # or letter

problems:
  - problem: roof.yaml      # a file beside this one, or a name from `tutor examples`
    points: 10
    parameters:
      a: 3 to 6 step 0.5    # a range
      h: [2, 2.5, 3, 4]     # a list
      P: 10 to 40 step 2
      H: 4 to 12
    require: h < a          # other draws are passed over

  - problem: bridge.yaml
    points: 10
    find: [BC, CE, EF]
    method: sections
    parameters:
      a: [3, 4, 5]
      h: 3 to 5 step 0.5
      P: 20 to 60 step 5
      Q: 10 to 50 step 5
    require: abs(F_CE) > 1

  - problem: bracket.yaml
    points: 15
    parameters:
      a: 1.2 to 2 step 0.2
      b: 0.6 to 1.2 step 0.2
      h: 0.9 to 1.5 step 0.1
      W: 400 to 1200 step 50
