import sys


def openapi() -> None:
    """Print the OpenAPI description of the service, as YAML."""
    sys.stdout.buffer.write(openapi_yaml().encode())


def openapi_yaml() -> str:
    import json

    import yaml

    from harmattan.api.app import create_app
    from harmattan.settings import Settings

    # Default settings, so that the environment changes nothing. The trip through JSON unshares
    # objects, which YAML would write as anchors.
    description = json.loads(json.dumps(create_app(Settings.model_construct()).openapi()))
    return yaml.safe_dump(description, sort_keys=False, allow_unicode=True, width=100)
