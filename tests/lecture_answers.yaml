# The answers printed in university lecture notes for the bundled lecture problems, signed as this
# program signs them. `free_bodies` is how many the lecture needs, where a shortcut is its point.
a_frame:
  source: "FAMU-FSU, Mechanics & Materials I, chapter 5, Frames and Machines example"
  answers: {F_y: 1800, E_y: 600, E_x: 0, C_y@BCD: 3600, B_y@BCD: -1200, C_x@BCD: 0, A_y@ABE: -1800, A_x@ABE: 0}
arrowhead:
  source: "Engineering Mechanics: Statics, chapter 6 slides, Example 6.2"
  answers: {C_y: 1.5, F_CD: 4.1, F_DA: 4.1, F_DB: 4.1}
baltimore:
  source: "Zero-force members and sections, lecture slides, Example 5"
  free_bodies: 2
  answers: {I_y: 5.625, F_LE: 0, F_LK: -9.75, F_OE: 3.36, F_DE: 7.38}
braced_rectangle:
  source: "FAMU-FSU, Mechanics & Materials I, chapter 5, Example-1"
  # The slides misprint B_y as -2500, against their own moment equation.
  answers: {A_x: -1000, A_y: -500, B_y: 2500, F_AD: 0, F_AB: 0, F_AC: 1118, F_BC: -2500, F_CD: -1000}
braced_square:
  source: "Chapter 6: Analysis of Structures, lecture notes, 6.4"
  answers: {A_x: -10, A_y: 0, D_y: 20, F_BC: 0, F_AB: -10, F_AC: 14.14, F_CD: -20}
canopy:
  source: "Chapter 6: Analysis of Structures, lecture notes, Exercise 6.13"
  answers: {A_y: 50, E_x: 60, A_x: -60, F_CD: 30, F_GD: -32.5, F_CG: 0, F_FG: -32.5}
car_on_bridge:
  source: "FAMU-FSU, Mechanics & Materials I, chapter 5, Self-Practice"
  answers: {F_AB: -3830, F_DE: -3830, F_AC: 2942, F_CE: 2942, F_BC: 3140, F_CD: 3140, F_BD: -4904}
k_truss:
  source: "Chapter 6: Analysis of Structures, lecture notes, Exercise 6.63"
  free_bodies: 2
  answers: {A_y: 12, F_GI: 22.5, F_EH: -22.5}
linked_frame:
  source: "Chapter 6: Analysis of Structures, lecture notes, Example 6.4"
  answers: {A_y: 480, B_x: 300, A_x: -300}
pratt_mixed:
  source: "ME 2560 Statics, truss analysis notes, Example #2"
  answers: {F_y: 8, A_y: 16, F_AB: -26.7, F_AC: 21.3, F_CD: 13.3, F_CE: 10.7, F_BD: -21.3, F_BC: 16, F_EF: 10.7, F_DE: 0, F_DF: -13.3}
right_triangle:
  source: "Engineering Mechanics: Statics, chapter 6 slides, Example 6.1"
  free_bodies: 3
  answers: {F_BC: -707.1, F_BA: 500, F_CA: 500, C_y: 500, A_x: -500, A_y: -500}
tetrahedron:
  source: "Chapter 6: Analysis of Structures, lecture notes, Exercise 6.36"
  answers: {F_AB: -861.25, F_AD: -861.25, F_AC: -676, B_x: 0, D_x: 0, B_z: 0}
three_panel_section:
  source: "Zero-force members and sections, lecture slides, Example 4"
  free_bodies: 2
  answers: {D_y: 900, A_x: -400, A_y: 300, F_GC: 500, F_GE: -800, F_BC: 800}
tongs:
  source: "Chapter 6: Analysis of Structures, lecture notes, Exercise 6.143"
  answers: {F_CD: 30, F_x: 30, F_y: -22.5}
transmission_tower:
  source: "FAMU-FSU, Mechanics & Materials I, chapter 5, Example: Method of Sections"
  free_bodies: 1
  answers: {F_FG: -808, F_CD: -58.01}
two_pin_frame:
  source: "Chapter 6: Analysis of Structures, lecture notes, Exercise 6.101"
  answers: {E_y: -2, F_y: 14}
wall_cantilever:
  source: "ME 2560 Statics, truss analysis notes, Example #1"
  answers: {C_x: 32, F_x: -32, C_y: 20, F_DE: 0, F_AD: 20, F_AB: 26, F_AE: -26, F_EF: -24, F_BC: 34.7, F_BF: -10.4, F_BE: 10, F_CF: 6.67}
warren_section:
  source: "Chapter 6: Analysis of Structures, lecture notes, 6.7"
  free_bodies: 2
  answers: {D_y: 20, F_EF: 30}
