"""The types of a site's properties as an XML Schema, the one form from which GDAL takes them.

Without it GDAL guesses from the first page, and makes text of a column that is all null there.
"""

from datetime import datetime
from typing import Any, get_args

from harmattan.api.ogc.features import SiteProperties

_XML_TYPES = {str: "string", float: "double", int: "int", bool: "boolean", datetime: "dateTime"}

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


def xml_schema() -> str:
    elements = (
        _ELEMENT.format(name=name, type=_xml_type(field.annotation))
        for name, field in SiteProperties.model_fields.items()
    )
    return _SCHEMA.format(elements="\n".join(elements))


def _xml_type(annotation: Any) -> str:
    """Of a type that may be optional."""
    return _XML_TYPES[(get_args(annotation) or [annotation])[0]]
