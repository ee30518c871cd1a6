# The words that every written question shares. Plurals, tenses and misspellings need no entry.

# Each line is a group of words with one meaning.
synonyms:
  # Degree and quality
  - more / high / large / great / big / increase / raise / higher
  - less / lesser / low / small / decrease / reduce / reduction / lessen / minimise / few
  - maximum / max / peak / utmost
  - minimum / min / least
  - good / better / best / well / excellent / superior / improve
  - poor / bad / worse / worst / inferior
  - easy / simple / ease / convenient / simplify / not difficult
  - difficult / difficulty / complicated / complex / tedious / troublesome / not easy
  - cheap / inexpensive / economical / economy / affordable / low cost / less cost / less expensive
  - expensive / high cost / more cost
  - cost / price / money
  - fast / quick / rapid / speedy
  - slow
  - strong / strength / strengthen / sturdy
  - weak / weaken / weakness
  - light / lightweight / light weight / less weight / low weight / less heavy
  - heavy / bulky / more weight
  - long / lengthy
  - short
  - thick / thickness
  - thin / slim / slender
  - wide / width / breadth / broad
  - narrow
  - same / equal / identical / alike / equivalent
  - different / differ / difference / unequal / dissimilar
  - uniform / constant / even
  - gradual / gentle / progressive
  - abrupt / sudden / drastic
  - smooth
  - rough / coarse
  - quiet / silent / noiseless / no noise / less noisy
  - noise / noisy / loud
  - accurate / accuracy / precise / precision / exact
  - reliable / reliability / dependable / trust / trustworthy / certainty
  - safe / safety
  - danger / dangerous / hazard / risk / unsafe
  - permanent
  - temporary / detachable / removable
  - infinite / unlimited / indefinite / endless / forever
  - positive
  - negative
  - twice / double / two times / 2 times
  - half / halve
  - standard part / ready made / off the shelf / readymade
  - one / 1 / single
  - two / 2
  - three / 3
  - four / 4
  - five / 5
  - six / 6
  - ten / 10
  - percent / per cent / percentage
  - extra / additional / auxiliary / supplementary
  - adjacent / neighbouring / neighboring / consecutive / successive / adjoining / next
  - near / beside / close to / nearby / vicinity
  - outer / outside / external / outward / exterior
  - inner / inside / internal / inward / interior
  - mean / average / avg
  - total / overall / sum
  - whole / entire / complete / full / fully
  # Everyday verbs and nouns
  - need / require / req / reqd / necessary / demand
  - select / choose / choice / pick
  - find / calculate / determine / compute / obtain / work out / evaluate / calc / estimate
  - check / verify / confirm
  - prevent / avoid / eliminate
  - withstand / resist / sustain / endure / tolerate
  - transmit / transmission / transfer / convey
  - connect / join / attach / fasten / link
  - separate / disconnect
  - touch / contact
  - change / vary / variation / alter / alteration
  - start / begin / initial
  - rotate / revolve / spin / rotary
  - move / motion / movement
  - descend / come down / go down / run down / move down / fall / slide down
  - lift / hoist
  - itself / automatically / own accord / own
  - manufacture / produce / production / fabricate / mfg
  - assemble / assembly
  - dismantle / disassemble / take apart
  - replace / substitute
  - repair / maintenance / maintain
  - inspect / examine
  - available / availability
  - appearance / look / aesthetic
  - comfort / comfortable
  - shape / form / geometry
  - size / dimension
  - part / component / member / element
  - person / people / human / man
  - operator / user / worker / labour / workman
  - skill / skilled / trained / expert
  - vehicle / automobile / car / automotive
  - distance / dist / spacing
  - gap / clearance
  - number / count
  - type / kind / nature
  - assumption / assume / guess
  - advantage / merit / pros / adv
  - disadvantage / demerit / drawback / limitation / cons / disadv
  - cause / reason
  - injury / injure / hurt / accident
  - remedy / remedial / cure
  - application / uses
  - equation / eqn / formula
  - temperature / temp
  - heat / thermal
  - material / matl
  - weight / wt / mass
  - speed / velocity / rpm
  # Machine design
  - diameter / dia / diam
  - length / len
  - coefficient / coeff
  - load / force
  - torque / twisting moment / turning moment / torsional moment
  - torsion / twist / torsional
  - tension / tensile / pull
  - compress / press / squeeze
  - bend / flexure / flexural
  - crushing / squash
  - tear / torn / rip
  - bending moment / bm
  - moment of inertia / mi / moi / second moment of area
  - factor of safety / fos / fs / safety factor
  - ultimate tensile strength / uts / sut / ultimate strength / ultimate stress
  - yield strength / yield stress / yield point / syt
  - working stress / design stress / allowable stress / permissible stress / safe stress
  - allowable / permissible / allow / permit
  - endurance limit / fatigue limit / endurance strength / fatigue strength
  - modulus of elasticity / young modulus / youngs modulus / elastic modulus
  - modulus of rigidity / shear modulus
  - stress concentration / stress raiser / stress riser
  - fluctuating / cyclic / repeated / alternating / variable / repetitive
  - static / steady
  - shock / impact / jerk / blow
  - vibration / vibrate / oscillation
  - fail / break / fracture / rupture
  - crack / fissure
  - deform / distort / warp
  - deflection / deflect
  - elongation / elongate / extension / stretch
  - stiff / rigid / rigidity
  - flexible / flexibility
  - wear / abrasion / abrasive
  - corrosion / corrode / rust
  - lubricant / lubrication / lube / oil / grease
  - life / lifetime / lifespan / durability / durable
  - efficiency / efficient
  - residual stress / locked stress / locked in stress
  - cross section / section / cross sectional
  - keyway / key way / key slot / keyseat / key groove
  - notch / groove
  - hole / bore
  - fillet / round off / rounded corner / rounded edge
  - hub / boss
  - fulcrum / pivot
  - core diameter / root diameter / minor diameter
  - nominal diameter / major diameter
  - helix angle / lead angle
  - friction angle / angle of friction
  - coefficient of friction / friction coefficient / cof / mu
  - self locking / selflocking
  - bearing / brg
  - rolling contact / antifriction / anti friction
  - sliding contact / journal bearing / plain bearing / sleeve bearing
  - leak proof / leakproof / leak tight / fluid tight / airtight / watertight / no leak
  - interchangeable / interchangeability
  - standard / std / standardisation
  - catalogue / catalog
  - perpendicular / right angle
  - axial / axis / longitudinal
  - radial
  - circumferential / hoop
  - cast iron / ci
  - mild steel / ms / low carbon steel
  - stainless steel / ss
  - internal combustion / ic
  - chromium / cr / chrome
  - nickel / ni
  - manganese / mn
  - molybdenum / mo
  - silicon / si
  - sulphur / sulfur
  - copper / cu
  - aluminium / al

# A word on the left, in a rubric, is also met by the narrower words on the right.
covers:
  make: manufacture / produce / production / fabricate / mfg
  more / high / large / great / big / increase:
    long / heavy / wide / maximum / max / extra / huge / lot / exceed / rise / improve / enhance /
    much / enlarge / good / better
  less / low / small / decrease / reduce:
    short / limited / little / minimum / min / least / save / drop / negligible / poor / narrow /
    compact / cut down
  good / better: high / more / great / greater
  poor: low / less / weak / little
  long: more / high / great / large
  short: less / low / limited / small
  difficult: hard / tough
  fluctuating / variable: varying / changing / dynamic / reversed
  load / force: effort / weight / thrust
  carbon: c
  material: metal
  coil: turn

# Each line is a pair. A word's synonyms are opposed with it.
opposites:
  - more / less
  - maximum / minimum
  - good / poor
  - easy / difficult
  - cheap / expensive
  - fast / slow
  - strong / weak
  - light / heavy
  - long / short
  - thick / thin
  - wide / narrow
  - same / different
  - gradual / abrupt
  - smooth / rough
  - quiet / noise
  - permanent / temporary
  - infinite / finite
  - positive / negative
  - twice / half
  - outer / inner
  - connect / separate
  - advantage / disadvantage
  - cause / remedy
  - tension / compress
  - static / fluctuating
  - stiff / flexible
  - axial / radial
  - ductile / brittle
  - elastic / plastic
  - hot / cold
  - open / closed
  - above / below
  - before / after
  - clockwise / anticlockwise
  - horizontal / vertical
  - parallel / perpendicular
  - direct / inverse
  - attract / repel
  - gain / lose
  - input / output
  - tight / loose
  - possible / impossible
  - sharp / blunt

# The word on the left is read as the one on the right, unless the question itself uses it.
sound_alikes:
  sheer: shear
  share: shear
  sharing: shearing
  steal: steel
  angel: angle
  plane: plain
  plain: plane
  break: brake
  brake: break
  breaks: brakes
  breaking: braking
  whole: hole
  wholes: holes
  ware: wear
  wait: weight
  waist: waste
  weather: whether
  principle: principal
  principal: principle
  loose: lose
  coarse: course
  course: coarse
  role: roll
  peace: piece
  medal: metal
  mettle: metal
  tention: tension
  week: weak
  heel: heal
  boar: bore
  cite: site
  lode: load
  bare: bear
  baring: bearing
  cotta: cotter
  quarter: cotter
  liver: lever
  leaver: lever
  excel: axle
  threat: thread
  threats: threads
  tread: thread
  treads: threads
  filet: fillet
  caste: cast
  hi: high
  wen: when
  lite: light
  thru: through
  pore: poor
  grater: greater
  stain: strain
  sped: speed

# Subject terms, which are never taken for a misspelling of another word.
terms: >-
  shaft shift tension torsion strain stress shear spline sleeve spindle axle pinion piston pitch
  gear rivet bolt nut screw stud washer cotter knuckle gudgeon crank clutch brake coupling flange
  collar gasket spigot socket spring coil wire leaf lever pulley belt chain cam valve thread weld
  fatigue creep pitting scoring scuffing spalling buckling ductility malleability resilience
  toughness hardness hardening annealing tempering normalising forging casting brazing soldering
  conduction convection radiation friction fraction traction module modulus moment momentum
  addendum dedendum involute helical bevel worm spur buttress acme trapezoidal square butt lap
  gusset shank taper chamfer undercut ergonomics aesthetics machinability weldability castability
  hydrodynamic hydrostatic viscosity eccentric concentric transverse tangential steel iron bronze

# Words that say nothing by themselves, so an answer made of them has not tried a point.
filler: >-
  important importance various different many several proper properly suitable suitably careful
  carefully always thing way method factor term condition procedure step point answer question
  example following follow give given use used useful widely industry engineering engineer design
  designer machine part mechanical called known consider considered keep mind main major particular
  certain depend type basis based meaning mean define definition explain state write list help
  role play purpose good well properly general generally common commonly field subject topic study
  know knowledge understand necessary essential need available make each both other all one two
  three four own value formula equation standard according per name shown show diagram figure
  sketch sure think idea dont sorry thank lot much every select calculate check find put take work
  advantage disadvantage application day life modern present famous process result element
  member company special simple kind mode consideration everyone everywhere nowadays world
  student exam chapter learn remember correct best better theory prove proof derive solve hence
  property concept principle classify classification category detail brief discuss describe
  data book handbook textbook choose decide require requirement situation case job function
  understood attention care experience practice practical factory real nowadays today daily
  manner order first next finally last above below several lot useful essential vital
