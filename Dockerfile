FROM python:3.11-slim AS build
WORKDIR /source
COPY . .
RUN python -m venv /opt/harmattan \
    && /opt/harmattan/bin/pip install --no-cache-dir --constraint constraints.txt '.[grib,netcdf]'

FROM python:3.11-slim
RUN useradd --create-home --uid 10001 harmattan
COPY --from=build /opt/harmattan /opt/harmattan
ENV PATH=/opt/harmattan/bin:$PATH
USER harmattan
WORKDIR /home/harmattan
EXPOSE 8000
ENTRYPOINT ["harmattan"]
CMD ["serve", "--host", "0.0.0.0"]
