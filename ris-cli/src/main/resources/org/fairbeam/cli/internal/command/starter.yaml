# A Fairbeam scenario: a surface on a wall serves a kiosk and a cyclist.
#   fairbeam run FILE     simulates it
#   fairbeam check FILE   prints it with the defaults filled in, or lists its mistakes
# Coordinates are [x, y, z] with z up. A bare number means metres, seconds, m/s or degrees.
version: 1
frequency: 3.4 GHz
duration: 10 s
sample_every: 20 ms         # how often power is logged; the metrics do not depend on it
warm_up: 200 ms             # left out of the statistics, since there is no beam at the very start
seed: 1                     # decides all that is random

surfaces:
  - name: ris
    rows: 32
    columns: 32             # elements are half a wavelength apart, unless you set `spacing`
    position: [0, 0, 5]
    normal: [0, 1, 0]       # the way it faces; nothing behind it is served
    # phase_bits: 2         # without this, phases are continuous
    control:
      every: 200 ms         # the time between updates, each of which chooses new phases
      latency: 20 ms        # the time from an update until its phases take effect
      weights: distance     # makes up for distance; or uniform, feedback, proportional-fair
      aim: path             # covers the way ahead of each user; or reported, predicted, adaptive
      # trigger: {moved: 1 m}   # skips updates until someone has moved this far

transmitters:
  - {name: gnb, power: 40 dBm, gain: 15 dBi, position: [-30, 60, 20]}   # may take antenna: horn

users:
  - name: kiosk
    share: 2                # asks for twice the power of a user with the default share of 1
    position: {r: 25 m, theta: 30 deg, phi: 0 deg}   # 25 m from the surface, 30 deg off its normal
  - name: cyclist
    mobility:
      model: waypoints
      points:
        - {time: 0 s, position: [-25, 20, 1.5]}
        - {time: 10 s, position: [25, 20, 1.5]}
  # - name: traffic         # one user for each node of a SUMO, ns-2, BonnMotion, GPX or CSV file
  #   mobility: {model: trace, file: street.fcd.xml, height: 1.5 m}

# So far all power comes by way of the surface, through free space. Uncomment what you need.
# direct_path: true         # users also hear the transmitter directly
# obstacles:
#   - {shape: wall, from: [-50, 40, 0], to: [50, 40, 0], height: 12 m, loss: 30 dB}
# diffraction: true         # waves bend round the edges of obstacles
# path_loss: {direct: umi-nlos, from_surface: {exponent: 2.8}}
# multipath: {from_surface: {k_factor: 6 dB}}   # Rician fading, element by element
# fading: {k_factor: 10 dB}                     # Rician fading of each user's whole beam
# shadowing: {sigma: 4 dB}
# reports: {delay: 50 ms, position_error: 0.3 m}   # the controller's knowledge is late and noisy
# bandwidth: 20 MHz         # adds noise, and so SNR and rate
# noise_figure: 7 dB
# access: tdma              # users take turns, and each gets a throughput
