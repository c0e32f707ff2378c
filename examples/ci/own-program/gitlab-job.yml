# Add this to .gitlab-ci.yml in a repository that holds your program, experiment and baseline.
# Set the CI variable BACKHOP_DEV_IMAGE to where you pushed the image's dev target.
program-regression:
  image: $BACKHOP_DEV_IMAGE
  script:
    - ./build
    - backhop check experiment.yaml --baseline baseline.json --out results --junit report.xml
  artifacts:
    when: always
    paths: [results]
    reports:
      junit: report.xml
