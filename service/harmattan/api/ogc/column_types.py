"""The types of a site's properties as a JSON Schema for QGIS, and as an XML Schema for GDAL.

Without them each guesses from the first sites, and makes text of a column that is all null there.
"""

from datetime import datetime
from typing import Any, get_args
from uuid import UUID

from pydantic import BaseModel

_TYPES: dict[type, tuple[str, dict[str, str]]] = {
    str: ("string", {"type": "string"}),
    UUID: ("string", {"type": "string"}),
    float: ("double", {"type": "number"}),
    int: ("int", {"type": "integer"}),
    bool: ("boolean", {"type": "boolean"}),
    datetime: ("dateTime", {"type": "string", "format": "date-time"}),
}

_SCHEMA = """\
<?xml version="1.0" encoding="UTF-8"?>
<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:gml="http://www.opengis.net/gml/3.2"
    xmlns:h="urn:harmattan" targetNamespace="urn:harmattan" elementFormDefault="qualified">
  <xs:import namespace="http://www.opengis.net/gml/3.2"/>
  <xs:element name="sites" type="h:sitesType" substitutionGroup="gml:AbstractFeature"/>
  <xs:complexType name="sitesType">
    <xs:complexContent>
      <xs:extension base="gml:AbstractFeatureType">
        <xs:sequence>
          <xs:element name="geometry" type="gml:PointPropertyType"/>
{elements}
        </xs:sequence>
      </xs:extension>
    </xs:complexContent>
  </xs:complexType>
</xs:schema>
"""
_ELEMENT = '          <xs:element name="{name}" type="xs:{type}" minOccurs="0"/>'


def xml_schema(properties: type[BaseModel]) -> str:
    elements = (
        _ELEMENT.format(name=name, type=_types(field.annotation)[0])
        for name, field in properties.model_fields.items()
    )
    return _SCHEMA.format(elements="\n".join(elements))


def json_schema(properties: type[BaseModel], address: str) -> dict[str, Any]:
    """As OGC API Features, Part 5 has it. QGIS reads no `anyOf`, so null goes without saying."""
    columns: dict[str, Any] = {
        name: _types(field.annotation)[1] | {"x-ogc-propertySeq": place}
        for place, (name, field) in enumerate(properties.model_fields.items())
    }
    columns["geometry"] = {"format": "geometry-point", "x-ogc-role": "primary-geometry"}
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "$id": address,
        "type": "object",
        "properties": columns,
    }


def _types(annotation: Any) -> tuple[str, dict[str, str]]:
    """Of a type that may be optional."""
    return _TYPES[(get_args(annotation) or [annotation])[0]]
