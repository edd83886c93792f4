"""Run under an installed Airflow: prints its configuration options, and what the deprecated ones became, as JSON."""

import json

from airflow.configuration import conf, retrieve_configuration_description

sections = retrieve_configuration_description(include_providers=True)
options = [f"{section} {option}" for section, about in sections.items() for option in about["options"]]
moved = {f"{old[0]} {old[1]}": " ".join(new) for new, old in conf.deprecated_options.items()}
print(json.dumps({"options": options, "moved": moved}))
