"""Builders of binary files for the tests."""

import io
import zipfile
from datetime import date, datetime

import numpy as np
import pytest


def zipped(members):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return file.getvalue()


def xlsx(**sheets):
    import openpyxl

    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def xls(rows):
    import xlwt

    book = xlwt.Workbook()
    sheet, as_time = book.add_sheet("wind"), xlwt.easyxf(num_format_str="DD/MM/YYYY hh:mm")
    for line, row in enumerate(rows):
        for position, cell in enumerate(row):
            sheet.write(line, position, cell, *[as_time] * isinstance(cell, date))
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def ods(rows, repeats=1):
    """Each cell is repeated across, and each row down, so many times."""

    def cell(value):
        kind, attribute = "string", "string-value"
        if isinstance(value, datetime):
            kind, attribute, value = "date", "date-value", value.isoformat()
        elif not isinstance(value, str):
            kind, attribute = "float", "value"
        return (
            f'<table:table-cell table:number-columns-repeated="{repeats}" '
            f'office:value-type="{kind}" office:{attribute}="{value}"/>'
        )

    body = "".join(
        f'<table:table-row table:number-rows-repeated="{repeats}">{"".join(map(cell, row))}'
        "</table:table-row>"
        for row in rows
    )
    content = (
        '<office:document-content><office:body><office:spreadsheet><table:table table:name="wind">'
        f"{body}</table:table></office:spreadsheet></office:body></office:document-content>"
    )
    return zipped(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": "<manifest:manifest/>",
            "content.xml": content,
        }
    )


def classic_netcdf(variables):
    """`variables` maps a name to its dimensions, its values and its attributes."""
    from scipy.io import netcdf_file

    stream = io.BytesIO()
    with netcdf_file(stream, "w") as file:
        for name, (dimensions, values, attributes) in variables.items():
            values = np.asarray(values)
            for dimension, size in zip(dimensions, values.shape, strict=True):
                if dimension not in file.dimensions:
                    file.createDimension(dimension, size)
            variable = file.createVariable(name, values.dtype, dimensions)
            variable[:] = values
            for key, value in attributes.items():
                setattr(variable, key, value)
        file.flush()
        return stream.getvalue()


def hdf5_netcdf(times, winds, **dataset_options):
    """A point's series as ERA5 has it. A number stands for so many values, left unwritten."""
    h5py = pytest.importorskip("h5py")

    def create(name, values):
        given = {"shape": (values,)} if isinstance(values, int) else {"data": values}
        return file.create_dataset(name, dtype=float, **given, **dataset_options)

    stream = io.BytesIO()
    with h5py.File(stream, "w") as file:
        clock = create("valid_time", times)
        clock.attrs["units"] = "seconds since 1970-01-01"
        clock.make_scale()
        file["latitude"], file["longitude"] = 6.25, 358.75
        for name, values in winds.items():
            wind = create(name, values)
            wind.attrs["units"] = "m s**-1"
            wind.dims[0].attach_scale(clock)
    return stream.getvalue()
