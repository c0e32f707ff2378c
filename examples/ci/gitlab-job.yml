# Add this to .gitlab-ci.yml in a repository that holds your experiment and its baseline.
# Set the CI variable BACKHOP_IMAGE to where you pushed the image; see docs/docker.md.
routing-regression:
  image:
    name: $BACKHOP_IMAGE
    entrypoint: [""]
  script:
    - backhop check experiment.yaml --baseline baseline.json --junit report.xml
  artifacts:
    when: always
    reports:
      junit: report.xml
