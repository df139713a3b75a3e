<PAMDataset>
  <PAMRasterBand band="1">
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">20</MDI>
      <MDI key="STATISTICS_MEAN">19.166666666667</MDI>
      <MDI key="STATISTICS_MINIMUM">10</MDI>
      <MDI key="STATISTICS_STDDEV">2.7638539919628</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>
